/** The one linear program behind clearing and commitment, with a class for each family of constraints. docs/methods/market-model.md has its equations. */
@NullMarked
package org.headroom.market.model;

import org.jspecify.annotations.NullMarked;
