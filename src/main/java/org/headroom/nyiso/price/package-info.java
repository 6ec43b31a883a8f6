/** The layouts of NYISO's posted prices. */
@NullMarked
package org.headroom.nyiso.price;

import org.jspecify.annotations.NullMarked;
