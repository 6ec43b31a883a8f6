/** Resources, what they offer, and what the tariff lets each of them supply. */
@NullMarked
package org.headroom.market.offer;

import org.jspecify.annotations.NullMarked;
