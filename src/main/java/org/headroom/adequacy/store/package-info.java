/** Versions of power systems in PostgreSQL. */
@NullMarked
package org.headroom.adequacy.store;

import org.jspecify.annotations.NullMarked;
