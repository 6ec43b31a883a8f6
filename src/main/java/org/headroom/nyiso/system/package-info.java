/** Systems for loss-of-load studies, from NYISO's zonal load and its Gold Book's table of generators. */
@NullMarked
package org.headroom.nyiso.system;

import org.jspecify.annotations.NullMarked;
