/** The search for LCRs. {@code LcrSearch} is the way in. */
@NullMarked
package org.headroom.capacity.search;

import org.jspecify.annotations.NullMarked;
