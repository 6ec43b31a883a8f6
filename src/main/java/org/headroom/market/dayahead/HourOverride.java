package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.InterfaceChange;
import org.headroom.market.clearing.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What differs in one hour from the stored forecast and the rule set's defaults.
 *
 * @param hourBeginning The start of the hour.
 * @param loadMw Load in MW, in place of the forecast, for the zones that it names.
 * @param regulationMw The hour's regulation target, in MW.
 * @param targetsMw All the hour's reserve targets by region and product, in MW, with those left out zero.
 * @param senyIncrementalMw The part of SENY's THIRTY target that is at the increment's price, in MW.
 * @param uncertaintyMw Uncertainty reserve by region and product, in MW, in place of the stored requirements.
 * @param interfaceChanges Interfaces whose limits differ in this hour.
 * @param thunderstormAlert Whether a thunderstorm alert is in force. By default false.
 */
public record HourOverride(
        Instant hourBeginning,
        @Nullable Map<Zone, Double> loadMw,
        @Nullable Double regulationMw,
        @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
        @Nullable Double senyIncrementalMw,
        @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw,
        @Nullable List<InterfaceChange> interfaceChanges,
        @Nullable Boolean thunderstormAlert) {

    public HourOverride {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
    }

    /** The changed hour, which is checked like any other. */
    public Interval applyTo(Interval hour) {
        Map<Zone, Double> load = new TreeMap<>(hour.loadMw());
        load.putAll(requireNonNullElse(loadMw, Map.of()));
        Interval changed = new Interval(
                hour.start(),
                hour.minutes(),
                load,
                Fields.latest(hour.regulationMw(), regulationMw),
                targetsMw,
                senyIncrementalMw,
                uncertaintyMw,
                null,
                null,
                interfaceChanges,
                thunderstormAlert);
        changed.conditions();
        return changed;
    }
}
