package org.headroom.platform.holding;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.headroom.grid.MarketClock;
import org.headroom.platform.database.Columns;

/**
 * The market days that one dataset spans. There may be gaps between them.
 *
 * @param dataset History, forecasts, a market's clearings other than reruns, a market's posted prices, or offers.
 * @param firstDay The first day that it has anything for.
 * @param lastDay The last.
 */
public record Holding(Dataset dataset, LocalDate firstDay, LocalDate lastDay) {
    public enum Dataset {
        HISTORY,
        FORECASTS,
        CLEARED_DAY_AHEAD,
        CLEARED_REAL_TIME,
        POSTED_DAY_AHEAD,
        POSTED_REAL_TIME,
        OFFERS
    }

    /** From the columns {@code first} and {@code last}, each a moment in its day. */
    public static Holding of(Dataset dataset, ResultSet row) throws SQLException {
        return new Holding(
                dataset,
                MarketClock.dayOf(Columns.instant(row, "first")),
                MarketClock.dayOf(Columns.instant(row, "last")));
    }
}
