package org.headroom.uncertainty.history;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/** Finds the values of a stretch of history that may be right, but that someone should look at. */
public final class SuspectHistory {
    private final Period period;
    private final @Nullable HistoryHour[] load;
    private final List<Finding> findings = new ArrayList<>();

    private SuspectHistory(Period period) {
        this.period = period;
        this.load = new HistoryHour[(int) period.length().toHours()];
    }

    /** The hours that must be given too, so that those of the period have their neighbours. */
    public static Period withNeighbours(Period period) {
        Duration reach = MarketClock.HOUR.multipliedBy(QualityRules.NEIGHBOURS);
        return new Period(period.start().minus(reach), period.end().plus(reach));
    }

    /** Those within the period, which is of whole hours. The rows may come in any order. */
    public static List<Finding> in(Period period, Iterable<HistoryHour> rowsWithNeighbours, Instant now) {
        SuspectHistory suspects = new SuspectHistory(withNeighbours(period));
        rowsWithNeighbours.forEach(row -> suspects.add(row.usable(), now));
        suspects.findOutliers();
        suspects.findFrozenActuals();
        return suspects.findings.stream()
                .filter(finding -> period.contains(finding.key().hour()))
                .toList();
    }

    private void add(HistoryHour row, Instant now) {
        if (row.actualMw() != null && row.hourBeginning().isAfter(now)) {
            findings.add(row.finding(HistoryField.ACTUAL_MW, DataFault.FUTURE_ACTUAL));
        }
        if (!row.component().isRenewable()) {
            load[(int) Duration.between(period.start(), row.hourBeginning()).toHours()] = row;
            return;
        }
        for (HistoryField field : HistoryField.SERIES) {
            Double mw = field.of(row);
            if (mw != null && QualityRules.isAboveCapacity(field == HistoryField.ACTUAL_MW, mw, row.capacityMw())) {
                findings.add(row.finding(field, DataFault.ABOVE_CAPACITY));
            }
        }
    }

    private void findOutliers() {
        double[] actual = series(HistoryField.ACTUAL_MW);
        double[] dayAhead = series(HistoryField.DAY_AHEAD_MW);
        for (HistoryField field : HistoryField.SERIES) {
            double[] series = series(field);
            double[] counterpart = field == HistoryField.ACTUAL_MW ? dayAhead : actual;
            for (int hour = 0; hour < load.length; hour++) {
                // Where neither stands out from its own series, there is no telling which of a pair is wrong, so both
                // are named.
                if (QualityRules.isStatewideOutlier(series, hour, counterpart[hour])
                        || (QualityRules.differGrossly(series[hour], counterpart[hour])
                                && !QualityRules.isStatewideOutlier(counterpart, hour, series[hour]))) {
                    findings.add(requireNonNull(load[hour]).finding(field, DataFault.OUTLIER));
                }
            }
        }
    }

    /** A statewide figure cannot show that every zone froze, so these are kept. */
    private void findFrozenActuals() {
        List<@Nullable Double> actuals = new ArrayList<>();
        for (HistoryHour row : load) {
            actuals.add(row == null ? null : row.actualMw());
        }
        for (int[] run : QualityRules.frozenRuns(actuals)) {
            for (int hour = run[0]; hour < run[1]; hour++) {
                findings.add(requireNonNull(load[hour]).finding(HistoryField.ACTUAL_MW, DataFault.FROZEN_VALUES));
            }
        }
    }

    private double[] series(HistoryField field) {
        double[] series = new double[load.length];
        for (int hour = 0; hour < load.length; hour++) {
            HistoryHour row = load[hour];
            Double mw = row == null ? null : field.of(row);
            series[hour] = mw == null ? Double.NaN : mw;
        }
        return series;
    }
}
