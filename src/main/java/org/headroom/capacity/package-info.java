/** Locational capacity requirements: their floors, their cost, and the search for the cheapest that are reliable. */
@NullMarked
package org.headroom.capacity;

import org.jspecify.annotations.NullMarked;
