/** Stored power flow cases. */
@NullMarked
package org.headroom.capacity.store;

import org.jspecify.annotations.NullMarked;
