package org.headroom.market.posted;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/**
 * One product's price in one zone and interval, as NYISO posted it.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param zone The zone. K is posted at SENY's price.
 * @param product A reserve, or REGULATION.
 * @param price The reserve price or regulation's capacity price, in $/MWh.
 * @param movementPrice For regulation in real time, the price of movement, in $/MW moved.
 */
public record PostedPriceRow(
        Instant start,
        double minutes,
        Zone zone,
        MarketProduct product,
        double price,
        @Nullable Double movementPrice) {
    public static List<PostedPriceRow> of(PostedInterval interval) {
        List<PostedPriceRow> rows = new ArrayList<>();
        interval.prices().byZone().forEach((zone, prices) -> {
            for (MarketProduct product : MarketProduct.ALL) {
                if (product != MarketProduct.ENERGY) {
                    rows.add(new PostedPriceRow(
                            interval.start(),
                            interval.minutes(),
                            zone,
                            product,
                            prices.of(product),
                            product == MarketProduct.REGULATION ? prices.movement() : null));
                }
            }
        });
        return rows;
    }
}
