/** Demand curves from the value of lost load, as in Appendix D of NYISO's 2019 report on shortage pricing. */
@NullMarked
package org.headroom.market.voll;

import org.jspecify.annotations.NullMarked;
