/** Real time: statuses from the day-ahead commitment, and starts and stops of quick-start units. */
@NullMarked
package org.headroom.market.realtime;

import org.jspecify.annotations.NullMarked;
