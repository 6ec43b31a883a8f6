package org.headroom.uncertainty.web;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.headroom.grid.Region;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.RequirementScope;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.jspecify.annotations.Nullable;

/**
 * Which requirements to give.
 *
 * @param method How to size them. By default ANNUAL, which is NYISO's. BLENDED and ADAPTIVE also need recent history.
 * @param percentile The share of hours whose error should be covered, as a fraction. By default 0.95.
 * @param region Only these regions. Repeat it for several.
 * @param product Only these products. Repeat it for several.
 * @param statisticsYear The year whose newest statistics to use. By default, the year before each hour's.
 * @param asOf Answer as the service would have at this instant, epoch milliseconds or end of a market day. By default, now.
 */
record RequirementQuery(
        @Nullable SizingMethod method,
        @Nullable Double percentile,
        @Nullable List<Region> region,
        @Nullable List<UncertaintyProduct> product,
        @Nullable Integer statisticsYear,
        @Nullable String asOf) {

    RequirementScope scope() {
        return new RequirementScope(
                requireNonNullElse(method, SizingMethod.ANNUAL),
                Percentile.orDefault(percentile),
                givenOrAll(region, Region.class),
                givenOrAll(product, UncertaintyProduct.class),
                statisticsYear);
    }

    @Nullable
    Instant moment() {
        return PeriodQuery.moment("asOf", asOf);
    }

    private static <E extends Enum<E>> Set<E> givenOrAll(@Nullable List<E> given, Class<E> type) {
        return given == null || given.isEmpty() ? EnumSet.allOf(type) : EnumSet.copyOf(given);
    }
}
