/** Stored versions of power flow cases. */
@NullMarked
package org.headroom.transmission.store;

import org.jspecify.annotations.NullMarked;
