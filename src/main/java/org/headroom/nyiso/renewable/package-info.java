/** The layouts of NYISO's wind and solar data. */
@NullMarked
package org.headroom.nyiso.renewable;

import org.jspecify.annotations.NullMarked;
