package org.headroom.uncertainty.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.ZonalMw;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/** Finds the values of a period of history that may be right, but that someone should look at. */
public final class SuspectHistory {
    private final Period period;
    private final @Nullable HistoryHour[] load;
    private final @Nullable ZonalHistory[] zonalLoad;
    private final List<Finding> findings = new ArrayList<>();

    private SuspectHistory(Period period) {
        this.period = period;
        this.load = new HistoryHour[(int) period.length().toHours()];
        this.zonalLoad = new ZonalHistory[load.length];
    }

    /** The hours that must be given too, so that those of the period have their neighbours. */
    public static Period withNeighbours(Period period) {
        Duration reach = MarketClock.HOUR.multipliedBy(QualityRules.NEIGHBOURS);
        return new Period(period.start().minus(reach), period.end().plus(reach));
    }

    /** Those within the period, which is of whole hours. The entries may come in any order. */
    public static List<Finding> in(Period period, Iterable<HistoryEntry> withNeighbours, Instant now) {
        SuspectHistory suspects = new SuspectHistory(withNeighbours(period));
        withNeighbours.forEach(entry -> suspects.add(entry, now));
        suspects.findOutliers();
        suspects.findFrozenActuals();
        HistoryField.SERIES.forEach(suspects::checkZonalLoad);
        return suspects.findings.stream()
                .filter(finding -> period.contains(finding.key().hour()))
                .toList();
    }

    private void add(HistoryEntry entry, Instant now) {
        HistoryHour statewide = entry.statewide().usable();
        if (statewide.hourBeginning().isAfter(now)) {
            entry.rows().stream()
                    .filter(row -> row.usable().actualMw() != null)
                    .findFirst()
                    .ifPresent(row -> findings.add(row.finding(HistoryField.ACTUAL_MW, DataFault.FUTURE_ACTUAL)));
        }
        if (statewide.component().isRenewable()) {
            entry.rows().forEach(row -> checkCapacity(row.usable()));
        } else {
            int hour = (int)
                    Duration.between(period.start(), statewide.hourBeginning()).toHours();
            load[hour] = statewide;
            zonalLoad[hour] = entry.zonal();
        }
    }

    private void checkCapacity(HistoryHour row) {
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

    private void checkZonalLoad(HistoryField field) {
        List<ZonalMw> hours = Stream.of(zonalLoad)
                .map(zones -> zones == null ? ZonalMw.NONE : zones.get(field))
                .toList();
        if (hours.stream().allMatch(ZonalMw::isEmpty)) {
            return;
        }
        double[] statewide = series(field);
        for (int hour = 0; hour < load.length; hour++) {
            if (QualityRules.differsFromZones(statewide[hour], hours.get(hour).totalIfComplete(Region.NYCA))) {
                findings.add(requireNonNull(load[hour]).finding(field, DataFault.ZONES_DIFFER));
            }
        }
        for (Zone zone : Zone.ALL) {
            double[] series = hours.stream()
                    .mapToDouble(mw -> requireNonNullElse(mw.get(zone), Double.NaN))
                    .toArray();
            for (int hour = 0; hour < load.length; hour++) {
                DataFault fault = QualityRules.zonalSuspicion(series, hour);
                if (fault != null) {
                    findings.add(new Finding(
                            requireNonNull(load[hour]).key(), field.fieldName(), zone, fault, series[hour]));
                }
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
