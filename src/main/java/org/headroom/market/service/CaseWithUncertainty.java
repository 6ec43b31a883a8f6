package org.headroom.market.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.service.ClearingRequest.StoredUncertainty;
import org.headroom.market.store.UncertaintySource;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.Requirement;
import org.headroom.uncertainty.requirement.RequirementScope;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.headroom.uncertainty.service.RequirementService;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/** A case whose intervals have been given their uncertainty MW from the stored requirements. */
record CaseWithUncertainty(MarketCase market, @Nullable UncertaintySource source, List<Warning> warnings) {
    private static final String FIELD = "storedUncertainty";

    static CaseWithUncertainty of(
            MarketCase market, @Nullable StoredUncertainty wanted, RequirementService requirements) {
        List<Instant> hours = market.intervals().stream()
                .filter(interval -> interval.uncertaintyMw() == null)
                .map(interval -> MarketClock.hourOf(interval.start()))
                .distinct()
                .sorted()
                .toList();
        if (wanted == null || hours.isEmpty()) {
            return new CaseWithUncertainty(market, null, List.of());
        }
        RequirementScope scope = scope(market.market(), wanted);
        RequirementService.Complete stored = requirements.complete(hours, scope, wanted.asOf(), "/" + FIELD);
        Map<Instant, Map<Region, Map<ReserveProduct, Double>>> matrices = new HashMap<>();
        Map<Integer, Integer> versions = new TreeMap<>();
        for (Requirement requirement : stored.requirements()) {
            matrices.computeIfAbsent(requirement.hourBeginning(), first -> new EnumMap<>(Region.class))
                    .computeIfAbsent(requirement.region(), first -> new EnumMap<>(ReserveProduct.class))
                    .put(
                            requirement.product() == UncertaintyProduct.REAL_TIME_10
                                    ? ReserveProduct.TEN
                                    : ReserveProduct.THIRTY,
                            Quantities.round(requirement.requirementMw()));
            StatisticsVersion used = requireNonNull(requirement.basis().statistics());
            versions.put(used.statistics().year(), used.version());
        }
        List<Interval> filled = market.intervals().stream()
                .map(interval -> interval.uncertaintyMw() == null
                        ? interval.withUncertainty(requireNonNull(matrices.get(MarketClock.hourOf(interval.start()))))
                        : interval)
                .toList();
        return new CaseWithUncertainty(
                market.withIntervals(filled),
                new UncertaintySource(stored.asOf(), scope.percentile().share(), versions),
                stored.warnings());
    }

    private static RequirementScope scope(Market market, StoredUncertainty wanted) {
        return Fields.under(
                FIELD,
                () -> new RequirementScope(
                        SizingMethod.ANNUAL,
                        Percentile.orDefault(wanted.percentile()),
                        Set.copyOf(Region.ALL),
                        market == Market.DAY_AHEAD
                                ? Set.of(UncertaintyProduct.DAY_AHEAD_30)
                                : Set.of(UncertaintyProduct.REAL_TIME_30, UncertaintyProduct.REAL_TIME_10),
                        wanted.statisticsYear()));
    }
}
