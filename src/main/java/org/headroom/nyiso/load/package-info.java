/** The layouts of NYISO's load forecasts and actual load. */
@NullMarked
package org.headroom.nyiso.load;

import org.jspecify.annotations.NullMarked;
