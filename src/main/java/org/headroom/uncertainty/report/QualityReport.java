package org.headroom.uncertainty.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.HourRanges;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.SuspectForecasts;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.history.SuspectHistory;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.jspecify.annotations.Nullable;

/** Gathers a period's findings, some days at a time. */
public final class QualityReport {
    private record Series(
            Component component, String field, @Nullable Zone zone) {
        static Series of(Finding finding) {
            return new Series(finding.key().component(), finding.field(), finding.zone());
        }
    }

    private final Period period;
    private final Instant now;
    private final List<Finding> findings = new ArrayList<>();
    /** For each series, the hours that have a stored value, by their position in the period. */
    private final Map<Series, BitSet> stored = new LinkedHashMap<>();

    private final Map<Series, Map<Instant, Finding>> leftOut = new HashMap<>();

    /** The period is of whole hours. Load's day-ahead forecast and actual are always expected, and any other series once it is seen. */
    public QualityReport(Period period, Instant now) {
        this.period = period;
        this.now = now;
        hoursOf(new Series(Component.NET_LOAD, HistoryField.DAY_AHEAD_MW.fieldName(), null));
        hoursOf(new Series(Component.NET_LOAD, HistoryField.ACTUAL_MW.fieldName(), null));
    }

    public void addHistory(Period days, Collection<HistoryEntry> withNeighbours) {
        findings.addAll(SuspectHistory.in(days, withNeighbours, now));
        for (HistoryEntry entry : withNeighbours) {
            if (days.contains(entry.key().hour())) {
                entry.rows().forEach(row -> HistoryField.ALL.forEach(field -> add(row, field)));
            }
        }
    }

    private void add(HistoryHour row, HistoryField field) {
        boolean needed =
                row.component().isRenewable() && field != HistoryField.AHEAD_60_MW && field != HistoryField.AHEAD_30_MW;
        if (field.of(row) != null || needed) {
            hoursOf(new Series(row.component(), field.fieldName(), row.zone()))
                    .set(position(row.hourBeginning()), field.of(row) != null);
        }
        DataFault fault = row.impossibility(field);
        if (fault != null) {
            findings.add(row.finding(field, fault));
        }
    }

    public void addForecasts(Collection<ComponentForecast> wholeDays) {
        SuspectForecasts.in(wholeDays).stream()
                .filter(finding -> period.contains(finding.key().hour()))
                .forEach(findings::add);
        wholeDays.stream()
                .filter(forecast -> period.contains(forecast.key().hour()))
                .flatMap(forecast -> forecast.rows(DaysAhead.ONE).stream())
                .forEach(this::add);
    }

    private void add(ZonalForecast row) {
        if (!row.component().isRenewable()) {
            Zone.ALL.forEach(zone -> hoursOf(new Series(Component.NET_LOAD, ZonalForecast.FIELD, zone)));
        }
        hoursOf(new Series(row.component(), ZonalForecast.FIELD, row.zone())).set(position(row.hourBeginning()));
        DataFault fault = row.impossibility();
        if (fault != null) {
            findings.add(row.finding(fault));
        }
    }

    /** Each explains a gap, if there still is one. */
    public void addLeftOut(List<Finding> notes) {
        for (Finding note : notes) {
            hoursOf(Series.of(note));
            leftOut.computeIfAbsent(Series.of(note), first -> new HashMap<>())
                    .put(note.key().hour(), note);
        }
    }

    /** In time order. Zones with the same fault in the same hours share a row. */
    public List<QualityRow> rows() {
        Map<Series, List<Finding>> bySeries = findings.stream().collect(Collectors.groupingBy(Series::of));
        Map<List<?>, List<Run>> alike = new LinkedHashMap<>();
        stored.forEach((series, hours) -> runsOf(
                        Stream.concat(bySeries.getOrDefault(series, List.of()).stream(), gaps(series, hours)))
                .forEach(run -> alike.computeIfAbsent(
                                List.of(series.component, series.field, run.first.fault(), run.hours),
                                first -> new ArrayList<>())
                        .add(run)));
        return alike.values().stream()
                .map(QualityReport::row)
                .sorted(Comparator.comparing(QualityRow::firstHour)
                        .thenComparing(QualityRow::component)
                        .thenComparing(QualityRow::field))
                .toList();
    }

    /** An actual is not missing until its hour has ended. A gap in statewide history is not repeated for each of its zones. */
    private Stream<Finding> gaps(Series series, BitSet hours) {
        Map<Instant, Finding> notes = leftOut.getOrDefault(series, Map.of());
        boolean isActual = series.field.equals(HistoryField.ACTUAL_MW.fieldName());
        BitSet statewide = series.zone == null ? null : stored.get(new Series(series.component, series.field, null));
        return IntStream.range(0, position(period.end()))
                .filter(position -> !hours.get(position) && (statewide == null || statewide.get(position)))
                .mapToObj(position -> period.start().plus(MarketClock.HOUR.multipliedBy(position)))
                .filter(hour -> !isActual || hour.isBefore(MarketClock.hourOf(now)))
                .map(hour -> notes.getOrDefault(
                        hour,
                        new Finding(
                                new ComponentHour(hour, series.component),
                                series.field,
                                series.zone,
                                DataFault.MISSING,
                                null)));
    }

    private record Run(Finding first, Period hours) {}

    private static List<Run> runsOf(Stream<Finding> ofOneSeries) {
        List<Run> runs = new ArrayList<>();
        ofOneSeries
                .collect(Collectors.groupingBy(
                        Finding::fault,
                        TreeMap::new,
                        Collectors.toMap(
                                finding -> finding.key().hour(),
                                finding -> finding,
                                (first, repeat) -> first,
                                TreeMap::new)))
                .values()
                .forEach(byHour -> Period.runsOf(byHour.keySet())
                        .forEach(run -> runs.add(new Run(requireNonNull(byHour.get(run.start())), run))));
        return runs;
    }

    private static QualityRow row(List<Run> zones) {
        Finding first = zones.get(0).first;
        Period hours = zones.get(0).hours;
        String letters = zones.stream()
                .map(run -> run.first.zone())
                .filter(Objects::nonNull)
                .sorted()
                .map(Zone::name)
                .collect(joining());
        return new QualityRow(
                hours.start(),
                hours.lastHour(),
                (int) hours.length().toHours(),
                first.key().component(),
                first.field(),
                letters.isEmpty() ? null : letters,
                first.fault().effect(),
                first.fault(),
                first.mw(),
                first.fault().describe(first.key().component() + " " + first.field()) + " in "
                        + HourRanges.describe(hours.hours()) + ".");
    }

    private BitSet hoursOf(Series series) {
        return stored.computeIfAbsent(series, first -> new BitSet());
    }

    private int position(Instant hour) {
        return (int) Duration.between(period.start(), hour).toHours();
    }
}
