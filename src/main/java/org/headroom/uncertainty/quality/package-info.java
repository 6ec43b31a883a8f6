/** The one set of rules for what is wrong with load, wind and solar data, whichever way it comes in. */
@NullMarked
package org.headroom.uncertainty.quality;

import org.jspecify.annotations.NullMarked;
