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
 * @param zone The zone. K's reserves are posted at SENY's price.
 * @param product ENERGY, a reserve or REGULATION.
 * @param price The LBMP, the reserve price or regulation's capacity price, in $/MWh.
 * @param movementPrice For regulation in real time, the price of movement, in $/MW moved.
 * @param lossPrice For energy, the part of the LBMP that is due to losses, in $/MWh.
 * @param congestionPrice For energy, congestion with NYISO's sign, in $/MWh: LBMP = energy + losses − congestion.
 */
public record PostedPriceRow(
        Instant start,
        double minutes,
        Zone zone,
        MarketProduct product,
        double price,
        @Nullable Double movementPrice,
        @Nullable Double lossPrice,
        @Nullable Double congestionPrice) {

    /** By zone and then product, for intervals that start together. */
    public static List<PostedPriceRow> of(List<PostedInterval> intervals) {
        List<PostedPriceRow> rows = new ArrayList<>();
        for (Zone zone : Zone.ALL) {
            for (MarketProduct product : MarketProduct.ALL) {
                for (PostedInterval interval : intervals) {
                    PostedPrices prices = interval.prices();
                    Double price = prices.get(zone, PostedFigure.of(product));
                    if (price != null) {
                        rows.add(new PostedPriceRow(
                                interval.start(),
                                interval.minutes(),
                                zone,
                                product,
                                price,
                                product == MarketProduct.REGULATION ? prices.get(zone, PostedFigure.MOVEMENT) : null,
                                prices.get(zone, PostedFigure.LOSSES),
                                prices.get(zone, PostedFigure.CONGESTION)));
                    }
                }
            }
        }
        return rows;
    }
}
