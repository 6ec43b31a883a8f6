/** A clearing as flat rows: its prices, its schedules, and how it differs from another. */
@NullMarked
package org.headroom.market.report;

import org.jspecify.annotations.NullMarked;
