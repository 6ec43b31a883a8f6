/** Keeps requests that are each within their limits from exhausting the heap together. */
@NullMarked
package org.headroom.platform.limit;

import org.jspecify.annotations.NullMarked;
