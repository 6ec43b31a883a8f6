package org.headroom.uncertainty.history;

import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/** One series' values by time, with those that break the rules set apart. Either each is an hour's, or they are samples. */
public final class Readings {
    private final Component component;
    private final @Nullable Zone zone;
    private final boolean isActual;
    private final boolean sampled;
    private final NavigableMap<Instant, Double> given = new TreeMap<>();
    private final NavigableMap<Instant, Double> valid = new TreeMap<>();
    private final NavigableMap<Instant, DataFault> faults = new TreeMap<>();

    /** The zone is absent for a series that is not one zone's. */
    public Readings(Component component, @Nullable Zone zone, boolean isActual, boolean sampled) {
        this.component = component;
        this.zone = zone;
        this.isActual = isActual;
        this.sampled = sampled;
    }

    /** Where two values for one time differ, nothing shows which is right, even if one is impossible. */
    public void add(Instant time, double mw) {
        Double earlier = given.putIfAbsent(time, mw);
        DataFault fault = earlier != null && earlier != mw
                ? DataFault.CONFLICTING_VALUES
                : QualityRules.impossibility(component, zone, isActual, mw);
        if (fault != null) {
            faults.merge(time, fault, (first, second) -> first == DataFault.CONFLICTING_VALUES ? first : second);
            valid.remove(time);
        } else if (earlier == null) {
            valid.put(time, mw);
        }
    }

    /** The hour's average, if its valid values cover it. A short gap in samples is bridged. */
    public @Nullable Double averageMw(Instant hour) {
        return average(valid, hour);
    }

    /** The hour's average with the faulty values in. */
    @Nullable
    Double averageAsGivenMw(Instant hour) {
        return average(given, hour);
    }

    /** Of the values that were left out, by the hour that each counts toward. A sample ends the time that it stands for. */
    public List<Finding> findings(String field) {
        return faults.entrySet().stream()
                .map(fault -> new Finding(
                        new ComponentHour(
                                MarketClock.hourOf(sampled ? fault.getKey().minusMillis(1) : fault.getKey()),
                                component),
                        field,
                        zone,
                        fault.getValue(),
                        given.get(fault.getKey())))
                .toList();
    }

    private @Nullable Double average(NavigableMap<Instant, Double> values, Instant hour) {
        if (!sampled) {
            return values.get(hour);
        }
        OptionalDouble average = TimeWeighting.hourlyAverage(values, hour);
        return average.isPresent() ? average.getAsDouble() : null;
    }
}
