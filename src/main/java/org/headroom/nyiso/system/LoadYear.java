package org.headroom.nyiso.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.grid.CapabilityPeriod;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/** One year's actual load by zone, with short gaps filled, as it is scaled to forecast peaks. */
final class LoadYear {
    private static final int LONGEST_GAP_HOURS = 6;

    private final List<Instant> hours;
    private final Map<Zone, double[]> loads = new EnumMap<>(Zone.class);
    private final List<String> filled = new ArrayList<>();

    LoadYear(List<Instant> hours, List<Zone> zones, Function<Period, HourlyTable<HistoryEntry>> history) {
        this.hours = hours;
        HourlyTable<HistoryEntry> entries = history.apply(
                new Period(hours.get(0), hours.get(hours.size() - 1).plus(MarketClock.HOUR)));
        for (Zone zone : zones) {
            double[] given = hours.stream()
                    .mapToDouble(hour -> actualMw(entries.get(new ComponentHour(hour, Component.NET_LOAD)), zone))
                    .toArray();
            double[] valid = given.clone();
            // One spike would otherwise set the factor for the whole year.
            Arrays.setAll(
                    valid,
                    hour -> QualityRules.zonalSuspicion(given, hour) == DataFault.OUTLIER ? Double.NaN : given[hour]);
            fillGaps(zone, valid);
            loads.put(zone, valid);
        }
    }

    /** Where Millwood's meters read under zero, that much of Dunwoodie's load is not real either. */
    private static double actualMw(@Nullable HistoryEntry entry, Zone zone) {
        Double mw = entry == null ? null : entry.row(zone).usable().actualMw();
        if (entry == null || mw == null) {
            return Double.NaN;
        }
        double swappedMw = zone == Zone.I
                ? Math.min(
                        0,
                        requireNonNullElse(
                                entry.row(QualityRules.MAY_BE_NEGATIVE).actualMw(), 0.0))
                : 0;
        return Math.max(0, mw + swappedMw);
    }

    private void fillGaps(Zone zone, double[] mw) {
        for (int first = 0; first < mw.length; first++) {
            int end = first;
            while (end < mw.length && Double.isNaN(mw[end])) {
                end++;
            }
            if (end - first > LONGEST_GAP_HOURS) {
                throw new InvalidValueException(
                        "",
                        "Zone %s has no valid actual load for %s hours from %s, and only %s in a row are interpolated. Store that load, or choose other years."
                                .formatted(zone, end - first, MarketClock.format(hours.get(first)), LONGEST_GAP_HOURS));
            }
            for (int hour = first; hour < end; hour++) {
                double before = mw[first == 0 ? end : first - 1];
                double after = end == mw.length ? before : mw[end];
                mw[hour] = before + (after - before) * (hour - first + 1) / (end - first + 1);
                filled.add(zone + " at " + MarketClock.format(hours.get(hour)));
            }
            first = end;
        }
    }

    List<String> filled() {
        return filled;
    }

    /** Multiplies each zone's load in some capability periods by one factor, and gives the factors. */
    Map<Zone, Double> scale(Map<Zone, Double> peaksMw, boolean coincident, Predicate<CapabilityPeriod> periods) {
        int[] scaled = IntStream.range(0, hours.size())
                .filter(hour -> periods.test(
                        CapabilityPeriod.of(MarketClock.dayOf(hours.get(hour)).getMonth())))
                .toArray();
        Map<Zone, Double> factors = new EnumMap<>(Zone.class);
        if (scaled.length == 0) {
            return factors;
        }
        int totalPeak = highest(scaled, hour -> totalMw(hour, zone -> 1));
        loads.forEach((zone, mw) -> {
            double atPeak = mw[coincident ? totalPeak : highest(scaled, hour -> mw[hour])];
            if (atPeak == 0) {
                throw new InvalidValueException(
                        "", "Zone " + zone + " has no load at the peak, so it cannot be scaled. Correct its history.");
            }
            factors.put(zone, requireNonNull(peaksMw.get(zone)) / atPeak);
        });
        if (coincident) {
            // Unequal factors can raise another hour above the peak, so all are trimmed alike until none is.
            IntToDoubleFunction scaledMw = hour -> totalMw(hour, zone -> requireNonNull(factors.get(zone)));
            double trim = scaledMw.applyAsDouble(totalPeak) / scaledMw.applyAsDouble(highest(scaled, scaledMw));
            factors.replaceAll((zone, factor) -> trim * factor);
        }
        loads.forEach(
                (zone, mw) -> IntStream.of(scaled).forEach(hour -> mw[hour] *= requireNonNull(factors.get(zone))));
        return factors;
    }

    private double totalMw(int hour, ToDoubleFunction<Zone> factor) {
        return loads.entrySet().stream()
                .mapToDouble(zone -> factor.applyAsDouble(zone.getKey()) * zone.getValue()[hour])
                .sum();
    }

    private static int highest(int[] among, IntToDoubleFunction mw) {
        return IntStream.of(among)
                .reduce((a, b) -> mw.applyAsDouble(b) > mw.applyAsDouble(a) ? b : a)
                .orElseThrow();
    }

    Map<String, List<Double>> byZoneName() {
        Map<String, List<Double>> named = new LinkedHashMap<>();
        loads.forEach((zone, mw) -> named.put(
                zone.name(), DoubleStream.of(mw).mapToObj(Quantities::round).toList()));
        return named;
    }
}
