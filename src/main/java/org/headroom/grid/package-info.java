/** The vocabulary that every subject shares: zones, regions, the market clock, and how to refuse or doubt a value. */
@NullMarked
package org.headroom.grid;

import org.jspecify.annotations.NullMarked;
