/** What suppliers are paid for their schedules, and what neighbours are charged for emergency energy. */
@NullMarked
package org.headroom.market.settlement;

import org.jspecify.annotations.NullMarked;
