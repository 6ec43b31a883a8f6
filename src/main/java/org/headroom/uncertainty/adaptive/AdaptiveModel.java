package org.headroom.uncertainty.adaptive;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.requirement.ErrorModel;
import org.headroom.uncertainty.requirement.Outlook;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.StatewideForecast;

/**
 * Keeps NYISO's formula, and replaces its three assumptions: each hour has its own mean and deviation, learnt from
 * recent errors, and the z-score is corrected by how often it has covered.
 *
 * <p>Nothing is stored. Each year is learnt afresh from the start of the one before, so a day's requirement is the same
 * in any request and in a backtest.
 */
public final class AdaptiveModel implements ErrorModel {
    private final HistoryDays history;
    private final List<Percentile> percentiles;
    private final Map<Horizon, Replay> replays = new EnumMap<>(Horizon.class);
    private int year;

    /** Only these percentiles can be asked for. */
    public AdaptiveModel(HistoryDays history, List<Percentile> percentiles) {
        this.history = history;
        this.percentiles = List.copyOf(percentiles);
    }

    @Override
    public Outlook outlook(LocalDate day, Horizon horizon, List<StatewideForecast> forecasts) {
        if (day.getYear() != year) {
            year = day.getYear();
            replays.clear();
        }
        Replay replay = replays.get(horizon);
        if (replay == null || replay.isPast(day)) {
            replay = new Replay(history, horizon, LocalDate.of(year - 1, 1, 1), percentiles);
            replays.put(horizon, replay);
        }
        return replay.outlook(day, forecasts);
    }
}
