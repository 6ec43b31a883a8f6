/** Localities, transmission security floors, and the cost of capacity at the level of excess. */
@NullMarked
package org.headroom.capacity.cost;

import org.jspecify.annotations.NullMarked;
