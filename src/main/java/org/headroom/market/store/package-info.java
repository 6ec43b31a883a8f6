/** Rule sets and clearings in PostgreSQL. Neither changes once stored. */
@NullMarked
package org.headroom.market.store;

import org.jspecify.annotations.NullMarked;
