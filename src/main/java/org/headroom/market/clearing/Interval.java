package org.headroom.market.clearing;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.rules.ReserveConditions;
import org.headroom.market.rules.ScarcityActivation;
import org.jspecify.annotations.Nullable;

/**
 * One interval to clear. Only ramps, storage and daily energy limits link it to the others.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts. Prices are rates, and do not depend on it.
 * @param loadMw Load by zone, in MW. A zone left out has none. Net load may be negative.
 * @param regulationMw The regulation target, in MW. By default 0.
 * @param targetsMw Reserve targets by region and product, in MW, with those left out zero. By default the rule set's.
 * @param senyIncrementalMw The part of SENY's THIRTY target that is at the increment's price, in MW. By default the rule
 *     set's, or 0 when targetsMw is given.
 * @param uncertaintyMw Uncertainty reserve by region and product, in MW. By default none, or the stored requirements.
 * @param scarcity Activations of demand response, in real time only.
 * @param resourceChanges Resources whose limits, status or offers differ in this interval.
 * @param interfaceChanges Interfaces whose limits differ in this interval.
 * @param thunderstormAlert Whether a thunderstorm alert is in force, which lowers targets under rules that provide for it. By default false.
 */
public record Interval(
        Instant start,
        double minutes,
        Map<Zone, Double> loadMw,
        @Nullable Double regulationMw,
        @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
        @Nullable Double senyIncrementalMw,
        @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw,
        @Nullable List<ScarcityActivation> scarcity,
        @Nullable List<ResourceChange> resourceChanges,
        @Nullable List<InterfaceChange> interfaceChanges,
        @Nullable Boolean thunderstormAlert) {

    public Interval {
        MarketClock.requireInRange("start", start);
        if (!start.equals(start.truncatedTo(ChronoUnit.MILLIS))) {
            throw new InvalidValueException("start", "start is finer than a millisecond. Round it.");
        }
        Quantities.requireBetween("minutes", minutes, 0.01, 1440, "Give the interval's length in minutes.");
        loadMw.forEach((zone, mw) -> Quantities.requireSignedMw("loadMw/" + zone, mw));
        loadMw = Collections.unmodifiableMap(new TreeMap<>(loadMw));
        Quantities.requireMw("regulationMw", regulationMw);
    }

    /** With the rule set's default targets, and no changes. */
    public static Interval of(Instant start, double minutes, Map<Zone, Double> loadMw, @Nullable Double regulationMw) {
        return new Interval(start, minutes, loadMw, regulationMw, null, null, null, null, null, null, null);
    }

    public Instant end() {
        return period().end();
    }

    public Period period() {
        return Period.ofMinutes(start, minutes);
    }

    public Interval withUncertainty(Map<Region, Map<ReserveProduct, Double>> mw) {
        return with(loadMw, mw, resourceChanges);
    }

    public Interval withTargets(Map<Region, Map<ReserveProduct, Double>> mw) {
        return new Interval(
                start,
                minutes,
                loadMw,
                regulationMw,
                mw,
                senyIncrementalMw,
                uncertaintyMw,
                scarcity,
                resourceChanges,
                interfaceChanges,
                thunderstormAlert);
    }

    public Interval withLoad(Map<Zone, Double> mw) {
        return with(mw, uncertaintyMw, resourceChanges);
    }

    private Interval with(
            Map<Zone, Double> otherLoadMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> otherUncertaintyMw,
            @Nullable List<ResourceChange> otherChanges) {
        return new Interval(
                start,
                minutes,
                otherLoadMw,
                regulationMw,
                targetsMw,
                senyIncrementalMw,
                otherUncertaintyMw,
                scarcity,
                otherChanges,
                interfaceChanges,
                thunderstormAlert);
    }

    public Map<String, ResourceChange> changesByName() {
        return requireNonNullElse(resourceChanges, List.<ResourceChange>of()).stream()
                .collect(Collectors.toMap(ResourceChange::name, change -> change, (first, repeat) -> first));
    }

    /** Each replaces any of the same name, in its place. */
    public Interval withChanges(List<ResourceChange> changes) {
        Map<String, ResourceChange> others = new LinkedHashMap<>();
        changes.forEach(change -> others.put(change.name(), change));
        List<ResourceChange> all = new ArrayList<>();
        requireNonNullElse(resourceChanges, List.<ResourceChange>of())
                .forEach(own -> all.add(requireNonNullElse(others.remove(own.name()), own)));
        all.addAll(others.values());
        return with(loadMw, uncertaintyMw, all);
    }

    public ReserveConditions conditions() {
        return new ReserveConditions(
                start,
                targetsMw,
                senyIncrementalMw,
                uncertaintyMw,
                requireNonNullElse(scarcity, List.of()),
                requireNonNullElse(thunderstormAlert, false));
    }
}
