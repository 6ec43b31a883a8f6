package org.headroom.uncertainty.history;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.ZonalMw;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/** Load by zone and time, from any source, which becomes hours of history. An hour needs every zone. */
public final class ZonalLoad {
    /** Until 2005 NYISO reported New York City and Long Island as one. */
    public static final Set<Zone> CITY_AND_ISLAND = Set.of(Zone.J, Zone.K);

    private static final List<Set<Zone>> SEPARATE =
            Zone.ALL.stream().map(Set::of).toList();
    private static final List<Set<Zone>> MERGED = Stream.concat(
                    SEPARATE.stream().filter(area -> !CITY_AND_ISLAND.containsAll(area)), Stream.of(CITY_AND_ISLAND))
            .toList();

    private final HistoryField field;
    private final boolean sampled;
    private final Map<Set<Zone>, Readings> areas = new HashMap<>();
    private final NavigableSet<Instant> times = new TreeSet<>();

    /** With samples, each hour is their time-weighted average. Otherwise each value is an hour's, and its time that hour's start. */
    public ZonalLoad(HistoryField field, boolean sampled) {
        this.field = field;
        this.sampled = sampled;
    }

    /** The area is one zone, or {@link #CITY_AND_ISLAND}. */
    public void add(String timeField, Instant time, Set<Zone> area, @Nullable Double mw) {
        addTime(timeField, time);
        if (mw != null) {
            areas.computeIfAbsent(
                            area,
                            first -> new Readings(
                                    Component.NET_LOAD, zoneOf(area), field == HistoryField.ACTUAL_MW, sampled))
                    .add(time, mw);
        }
    }

    public void add(String timeField, Instant time, Map<Zone, Double> mw) {
        addTime(timeField, time);
        mw.forEach((zone, value) -> add(timeField, time, Set.of(zone), value));
    }

    private void addTime(String timeField, Instant time) {
        if (times.contains(time)) {
            return;
        } else if (sampled) {
            MarketClock.requireInRange(timeField, time);
        } else {
            MarketClock.requireHourBeginning(timeField, time);
        }
        times.add(time);
        HourlyTable.requireRoomFor(times.size());
    }

    /** Whether there are several times, all on the hour. */
    public boolean isHourly() {
        return times.size() > 1
                && times.stream().allMatch(time -> MarketClock.hourOf(time).equals(time));
    }

    /** Every hour of each day that has a row. */
    public List<Instant> hoursOfItsDays() {
        return times.stream()
                .map(MarketClock::dayOf)
                .distinct()
                .flatMap(day -> Period.ofDay(day).hours().stream())
                .toList();
    }

    /** For sources whose users pick the zones, where a missing one is a wrong choice and not a fault in the data. */
    public void requireEveryZone() {
        List<Zone> missing = Zone.ALL.stream()
                .filter(zone -> areas.keySet().stream().noneMatch(area -> area.contains(zone)))
                .toList();
        if (!missing.isEmpty()) {
            throw new InvalidValueException(
                    "",
                    "Statewide load needs all eleven zones, and %s of them are missing: %s. Send every zone."
                            .formatted(
                                    missing.size(),
                                    Names.list(missing.stream().map(Zone::alias).toList())));
        }
    }

    public boolean hasMergedZones(Instant hour) {
        return areas.containsKey(CITY_AND_ISLAND) && areas.get(CITY_AND_ISLAND).averageAsGivenMw(hour) != null;
    }

    /** Adds each of the hours, which are in order, or a note of why it has no statewide value. */
    public void addTo(HistoryBatch batch, List<Instant> hours) {
        Map<Instant, DataFault> causes = new HashMap<>();
        for (Readings readings : areas.values()) {
            for (Finding finding : readings.findings(field.fieldName())) {
                causes.merge(
                        finding.key().hour(),
                        finding.fault(),
                        BinaryOperator.minBy(Comparator.<DataFault>naturalOrder()));
                batch.note(finding);
            }
        }
        for (Period run : Period.runsOf(hours)) {
            addRun(batch, run.hours(), causes);
        }
    }

    private void addRun(HistoryBatch batch, List<Instant> hours, Map<Instant, DataFault> causes) {
        if (field == HistoryField.ACTUAL_MW) {
            noteSuspectZones(batch, hours);
        }
        for (Instant hour : hours) {
            ComponentHour key = new ComponentHour(hour, Component.NET_LOAD);
            Map<Set<Zone>, Double> mw = averages(hour, Readings::averageMw);
            if (mw != null) {
                ZonalMw zonal = ZonalMw.of(zone -> {
                    Double zoneMw = mw.get(Set.of(zone));
                    return zoneMw == null ? Double.NaN : Quantities.round(zoneMw);
                });
                batch.add(new HistoryEntry(
                        HistoryHour.none(key).with(field, sum(mw)), ZonalHistory.NONE.with(field, zonal), sampled));
            } else {
                batch.note(new Finding(
                        key,
                        field.fieldName(),
                        null,
                        causes.getOrDefault(hour, DataFault.INCOMPLETE_HOURS),
                        sum(averages(hour, Readings::averageAsGivenMw))));
            }
        }
    }

    /** Storing the hours finds these too, but can no longer say which file they came from. */
    private void noteSuspectZones(HistoryBatch batch, List<Instant> hours) {
        areas.forEach((area, readings) -> {
            double[] series = hours.stream()
                    .mapToDouble(hour -> requireNonNullElse(readings.averageMw(hour), Double.NaN))
                    .toArray();
            for (int i = 0; i < series.length; i++) {
                DataFault fault = QualityRules.zonalSuspicion(series, i);
                if (fault != null) {
                    batch.note(new Finding(
                            new ComponentHour(hours.get(i), Component.NET_LOAD),
                            field.fieldName(),
                            zoneOf(area),
                            fault,
                            Quantities.round(series[i])));
                }
            }
        });
    }

    /** One for each area, or null if any has none. */
    private @Nullable Map<Set<Zone>, Double> averages(
            Instant hour, BiFunction<Readings, Instant, @Nullable Double> average) {
        Map<Set<Zone>, Double> values = new LinkedHashMap<>();
        for (Set<Zone> area : hasMergedZones(hour) ? MERGED : SEPARATE) {
            Readings readings = areas.get(area);
            Double mw = readings == null ? null : average.apply(readings, hour);
            if (mw == null) {
                return null;
            }
            // Rounded, or equal samples at uneven times would give averages that differ.
            values.put(area, Math.rint(mw * 1e9) / 1e9);
        }
        return values;
    }

    private static @Nullable Double sum(@Nullable Map<Set<Zone>, Double> mw) {
        return mw == null
                ? null
                : Quantities.round(
                        mw.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    /** The first of its zones stands for an area in messages. */
    private static Zone zoneOf(Set<Zone> area) {
        return Collections.min(area);
    }
}
