/** The connection pool, and the few things that stores need beyond JPA and JDBC. */
@NullMarked
package org.headroom.platform.database;

import org.jspecify.annotations.NullMarked;
