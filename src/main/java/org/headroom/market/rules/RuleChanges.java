package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.Grids;
import org.jspecify.annotations.Nullable;

/**
 * A rule set, written as changes to another. In the three fields that go by region and product, only the entries given
 * change. Any other field that is given replaces the base's whole.
 *
 * @param basedOn The name of the rule set to copy. By default 2025.
 * @param basedOnVersion Its version. By default the newest.
 * @param description What these rules are.
 * @param curves The steps of demand curves, by region and product.
 * @param targetsMw Default targets by region and product, in MW.
 * @param timedTargets Defaults that replace those in some hours.
 * @param senyIncrement The cheaper last part of SENY's 30-minute target.
 * @param uncertaintyPrices The price of uncertainty MW by region and product, in $/MWh. At zero they are not bought.
 * @param scarcity Pricing during demand response.
 * @param regulation Regulation's demand curve and movement multiplier.
 * @param loadShedPrice The price at which load is shed, in $/MWh.
 */
public record RuleChanges(
        @Nullable String basedOn,
        @Nullable Integer basedOnVersion,
        @Nullable String description,
        @Nullable Map<Region, Map<ReserveProduct, List<ShortageStep>>> curves,
        @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
        @Nullable List<TimedTarget> timedTargets,
        @Nullable SenyIncrement senyIncrement,
        @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyPrices,
        @Nullable ScarcityRules scarcity,
        @Nullable RegulationRules regulation,
        @Nullable Double loadShedPrice) {

    public Rules applyTo(RuleSet base) {
        Rules rules = base.rules();
        return new Rules(
                requireNonNullElse(description, "Changed from %s, version %s.".formatted(base.name(), base.version())),
                merge(rules.curves(), curves),
                merge(rules.targetsMw(), targetsMw),
                requireNonNullElse(timedTargets, rules.timedTargets()),
                requireNonNullElse(senyIncrement, rules.senyIncrement()),
                merge(rules.uncertaintyPrices(), uncertaintyPrices),
                requireNonNullElse(scarcity, rules.scarcity()),
                requireNonNullElse(regulation, rules.regulation()),
                requireNonNullElse(loadShedPrice, rules.loadShedPrice()));
    }

    private static <V> Map<Region, Map<ReserveProduct, V>> merge(
            Map<Region, Map<ReserveProduct, V>> base, @Nullable Map<Region, Map<ReserveProduct, V>> changes) {
        if (changes == null) {
            return base;
        }
        return Grids.byKey(Region.ALL, region -> {
            Map<ReserveProduct, V> merged = new TreeMap<>(base.getOrDefault(region, Map.of()));
            merged.putAll(changes.getOrDefault(region, Map.of()));
            return merged;
        });
    }
}
