/** Outages drawn once and kept as inequalities, so that the LOLE of any nearby LCRs is exact and takes milliseconds. */
@NullMarked
package org.headroom.capacity.sample;

import org.jspecify.annotations.NullMarked;
