package org.headroom.market.shortage;

import java.util.Comparator;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.IntervalOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be short.
 *
 * @param region NYCA for regulation, and absent for a scarcity region that is no reserve region
 */
record RequirementKey(String name, @Nullable Region region, MarketProduct product) {
    static final RequirementKey REGULATION = new RequirementKey("REGULATION", Region.NYCA, MarketProduct.REGULATION);

    static final Comparator<RequirementKey> ORDER = Comparator.comparing(
                    RequirementKey::region, Comparator.nullsLast(Comparator.<Region>naturalOrder()))
            .thenComparing(RequirementKey::product)
            .thenComparing(RequirementKey::name);

    static RequirementKey of(Region region, ReserveProduct product) {
        return new RequirementKey(region + " " + product, region, MarketProduct.of(product));
    }

    static RequirementKey of(IntervalOutcome.ConstraintOutcome constraint) {
        return Region.ALL.stream()
                .map(region -> of(region, constraint.product()))
                .filter(requirement -> requirement.name.equals(constraint.name()))
                .findFirst()
                .orElseGet(() -> new RequirementKey(constraint.name(), null, MarketProduct.of(constraint.product())));
    }
}
