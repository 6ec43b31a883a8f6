/** Headroom: the reserves and capacity that New York's grid needs, and what they cost. */
@NullMarked
package org.headroom;

import org.jspecify.annotations.NullMarked;
