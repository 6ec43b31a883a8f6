/** The embedded PostgreSQL: its programs, its data folder, and its start, stop and restart. */
@NullMarked
package org.headroom.platform.postgres;

import org.jspecify.annotations.NullMarked;
