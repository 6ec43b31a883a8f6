/** Turns a day of hourly offers, a table of resources and the day before into a market to commit. */
@NullMarked
package org.headroom.market.dayahead;

import org.jspecify.annotations.NullMarked;
