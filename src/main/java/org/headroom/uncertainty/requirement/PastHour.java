package org.headroom.uncertainty.requirement;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.history.RegionalHistory;

/** An hour of history, with a row for each component that has one. */
public record PastHour(Instant hour, List<RegionalHistory> rows) {
    /** The rows are in time order. */
    public static List<PastHour> in(List<RegionalHistory> history) {
        List<PastHour> hours = new ArrayList<>();
        for (int first = 0, end = 1; first < history.size(); first = end++) {
            Instant hour = history.get(first).statewide().hourBeginning();
            while (end < history.size()
                    && history.get(end).statewide().hourBeginning().equals(hour)) {
                end++;
            }
            hours.add(new PastHour(hour, history.subList(first, end)));
        }
        return hours;
    }

    public List<RegionalForecast> forecasts() {
        return RegionalHistory.dayAheadOf(rows);
    }

    public boolean hasLoad() {
        return rows.stream().anyMatch(row -> !row.statewide().component().isRenewable());
    }

    /** The sum of the errors that can be placed in the region. It is NaN if there are none or any is unknown, as part of a sum would understate it. */
    public double errorMw(Region region, Horizon horizon) {
        double errorMw = 0;
        boolean any = false;
        for (RegionalHistory row : rows) {
            if (!row.cannotBePlacedIn(region)) {
                errorMw += row.errorMw(region, horizon);
                any = true;
            }
        }
        return any ? errorMw : Double.NaN;
    }
}
