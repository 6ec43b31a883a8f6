/** The spot auction for capacity, and what a set of LCRs costs consumers through it. */
@NullMarked
package org.headroom.capacity.auction;

import org.jspecify.annotations.NullMarked;
