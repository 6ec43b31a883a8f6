/** What each load-serving entity must buy: Services Tariff 5.11. */
@NullMarked
package org.headroom.capacity.obligation;

import org.jspecify.annotations.NullMarked;
