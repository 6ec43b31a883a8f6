/** The reserve market: rule sets and their demand curves, and the co-optimised clearing of energy, regulation and reserves. */
@NullMarked
package org.headroom.market;

import org.jspecify.annotations.NullMarked;
