/** The queries, which span every subject's tables. */
@NullMarked
package org.headroom.examples.store;

import org.jspecify.annotations.NullMarked;
