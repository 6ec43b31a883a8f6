package org.headroom.market.shortage;

import java.time.Instant;
import org.headroom.grid.Region;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/**
 * A run of consecutive intervals in which one requirement was short.
 *
 * @param requirement The requirement's region and product, REGULATION, or SCARCITY and its zones.
 * @param region NYCA for regulation. Absent for a scarcity region that is no reserve region.
 * @param product The reserve product that was short.
 * @param start When the first interval begins.
 * @param end When the last ends.
 * @param intervals How many there are.
 * @param minutes How long they last.
 * @param meanShadowPrice Weighted by their length, in $/MWh.
 * @param maxShadowPrice The highest shadow price, in $/MWh.
 * @param maxShortageMw The deepest shortage, in MW. Absent if inferred.
 * @param inferred Whether the shortage was inferred from prices, as it must be from posted ones, and not measured in MW.
 */
public record PersistentShortage(
        String requirement,
        @Nullable Region region,
        MarketProduct product,
        Instant start,
        Instant end,
        int intervals,
        double minutes,
        double meanShadowPrice,
        double maxShadowPrice,
        @Nullable Double maxShortageMw,
        boolean inferred) {}
