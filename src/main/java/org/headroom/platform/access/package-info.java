/** Who is calling, and what a route needs them to be allowed. */
@NullMarked
package org.headroom.platform.access;

import org.jspecify.annotations.NullMarked;
