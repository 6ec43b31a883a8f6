/** The vocabulary that every subject shares: zones, regions, the market clock, and how to refuse a value or warn of it. */
@NullMarked
package org.headroom.grid;

import org.jspecify.annotations.NullMarked;
