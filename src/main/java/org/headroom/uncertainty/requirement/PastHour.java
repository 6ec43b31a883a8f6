package org.headroom.uncertainty.requirement;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.history.HistoryHour;

/** An hour whose outcome is known: the statewide forecasts, and the sum of their errors at one horizon. */
public record PastHour(Instant hour, List<StatewideForecast> forecasts, double errorMw) {
    /** The hours in which every row has both forecasts and its actual. Part of a sum would understate the error. */
    public static List<PastHour> in(List<HistoryHour> history, Horizon horizon) {
        List<PastHour> hours = new ArrayList<>();
        history.stream()
                .collect(Collectors.groupingBy(HistoryHour::hourBeginning, TreeMap::new, Collectors.toList()))
                .forEach((hour, rows) -> {
                    if (rows.stream().allMatch(row -> row.errorMw(horizon).isPresent())) {
                        double errorMw = rows.stream()
                                .mapToDouble(row -> row.errorMw(horizon).orElseThrow())
                                .sum();
                        hours.add(new PastHour(hour, StatewideForecast.in(rows), errorMw));
                    }
                });
        return hours;
    }
}
