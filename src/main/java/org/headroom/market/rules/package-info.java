/** The tariff's figures as data, and the demand curves that they give in any interval. */
@NullMarked
package org.headroom.market.rules;

import org.jspecify.annotations.NullMarked;
