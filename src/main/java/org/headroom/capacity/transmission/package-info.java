/** Import limits after two contingencies, from a DC model of a PSS/E case. */
@NullMarked
package org.headroom.capacity.transmission;

import org.jspecify.annotations.NullMarked;
