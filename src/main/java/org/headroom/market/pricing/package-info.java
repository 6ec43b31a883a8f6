/** From shadow prices to the prices that are posted and paid. */
@NullMarked
package org.headroom.market.pricing;

import org.jspecify.annotations.NullMarked;
