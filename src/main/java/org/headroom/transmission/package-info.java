/** Power flow cases, and what a locality can import over them. */
@NullMarked
package org.headroom.transmission;

import org.jspecify.annotations.NullMarked;
