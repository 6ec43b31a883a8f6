/**
 * Long work, queued in PostgreSQL and shared among instances. A subject adds a kind of study by declaring a
 * {@code StudyKind} bean, and a route that calls {@code Studies.submit}.
 */
@NullMarked
package org.headroom.platform.study;

import org.jspecify.annotations.NullMarked;
