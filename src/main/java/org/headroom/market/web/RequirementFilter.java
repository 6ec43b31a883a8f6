package org.headroom.market.web;

import java.util.List;
import org.headroom.grid.Region;
import org.headroom.market.MarketProduct;
import org.headroom.platform.list.Filters;
import org.jspecify.annotations.Nullable;

/**
 * Which requirements to give.
 *
 * @param region Only these regions. Repeat it for several. Regulation is NYCA's.
 * @param product Only these products. Repeat it for several.
 */
record RequirementFilter(
        @Nullable List<Region> region, @Nullable List<MarketProduct> product) {
    boolean has(@Nullable Region rowRegion, MarketProduct rowProduct) {
        return Filters.allow(region, rowRegion) && Filters.allow(product, rowProduct);
    }
}
