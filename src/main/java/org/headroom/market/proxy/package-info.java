/** Real-time prices at the proxy buses that stand for New York's neighbours: Services Tariff 17.1.6. */
@NullMarked
package org.headroom.market.proxy;

import org.jspecify.annotations.NullMarked;
