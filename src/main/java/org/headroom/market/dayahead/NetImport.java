package org.headroom.market.dayahead;

import java.time.Instant;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Scheduled imports less exports in one hour. They are fixed, and set no price.
 *
 * @param hourBeginning The start of the hour.
 * @param mw Positive into New York, in MW.
 * @param zone The zone that they enter. Required only where interfaces divide the state.
 */
public record NetImport(
        Instant hourBeginning, double mw, @Nullable Zone zone) {
    public NetImport {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
        Quantities.requireSignedMw("mw", mw);
    }
}
