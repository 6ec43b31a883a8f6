package org.headroom.nyiso.replay;

import java.time.Instant;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/**
 * One product's cleared price in one hour of a replay, beside the day-ahead price that NYISO posted. All are in $/MWh.
 *
 * @param hourBeginning The start of the hour.
 * @param product The product. REGULATION is its capacity price.
 * @param clearedPrice The replay's statewide price.
 * @param postedPrice For energy, the zones' LBMPs weighted by forecast load. For the rest, the price in zones A to E, where only the statewide
 *     requirements count. Absent if it is not stored.
 * @param previousDayPrice The posted price at the same clock hour of the day before. Absent if it is not stored.
 */
public record PricePair(
        Instant hourBeginning,
        MarketProduct product,
        double clearedPrice,
        @Nullable Double postedPrice,
        @Nullable Double previousDayPrice) {}
