/** The one place that touches OR-Tools. */
@NullMarked
package org.headroom.solver;

import org.jspecify.annotations.NullMarked;
