/** The N-1-1 import limit. */
@NullMarked
package org.headroom.transmission.limit;

import org.jspecify.annotations.NullMarked;
