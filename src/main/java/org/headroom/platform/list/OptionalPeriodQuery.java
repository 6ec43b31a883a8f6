package org.headroom.platform.list;

import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.jspecify.annotations.Nullable;

/**
 * The period that a list covers, where it need not be given.
 *
 * @param from The start: a market day, an instant with its offset, or epoch milliseconds. By default, no limit.
 * @param to The end. A market day is included; an instant or epoch milliseconds is not, unless it equals from.
 */
public record OptionalPeriodQuery(
        @Nullable String from, @Nullable String to) {
    public Period period() {
        if (from != null && to != null) {
            return new PeriodQuery(from, to).period();
        }
        return new Period(
                from == null
                        ? MarketClock.ALL_TIME.start()
                        : PeriodQuery.parse("from", from).start(),
                to == null
                        ? MarketClock.ALL_TIME.end()
                        : PeriodQuery.parse("to", to).end());
    }
}
