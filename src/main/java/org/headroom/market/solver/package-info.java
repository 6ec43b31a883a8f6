/** The one place that touches OR-Tools. */
@NullMarked
package org.headroom.market.solver;

import org.jspecify.annotations.NullMarked;
