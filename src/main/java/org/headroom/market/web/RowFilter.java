package org.headroom.market.web;

import java.util.List;
import java.util.function.Predicate;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.report.PriceRow;
import org.headroom.market.report.ScheduleRow;
import org.headroom.market.settlement.SettledProduct;
import org.headroom.market.settlement.SettlementLine;
import org.headroom.platform.list.Filters;
import org.jspecify.annotations.Nullable;

/**
 * Which rows to give.
 *
 * @param zone Only these zones. Repeat it for several.
 * @param product Only these products. Repeat it for several.
 */
record RowFilter(@Nullable List<Zone> zone, @Nullable List<MarketProduct> product) {
    Predicate<PriceRow> prices() {
        return row -> has(row.zone(), row.product());
    }

    Predicate<ScheduleRow> schedules(@Nullable String resource) {
        return row -> has(row.zone(), row.product()) && (resource == null || resource.equals(row.resource()));
    }

    /** A make-whole payment is for no product, so a filter by product leaves it out. */
    Predicate<SettlementLine> settlementLines() {
        return line -> Filters.allow(zone, line.zone())
                && Filters.allow(
                        product == null
                                ? null
                                : product.stream().map(SettledProduct::of).toList(),
                        line.product());
    }

    boolean has(Zone rowZone, MarketProduct rowProduct) {
        return Filters.allow(zone, rowZone) && Filters.allow(product, rowProduct);
    }
}
