/** The layouts of NYISO's masked bid data. */
@NullMarked
package org.headroom.nyiso.bid;

import org.jspecify.annotations.NullMarked;
