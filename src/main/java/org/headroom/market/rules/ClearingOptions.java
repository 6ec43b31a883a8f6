package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.Fields;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Choices in how a market is cleared. All but the last are off by default.
 *
 * @param proRataTies Whether equal offers share a schedule in proportion to their size, and not one after another by name.
 * @param holdFixedSchedules Whether, in real time, a resource with fixedSchedule stays at its day-ahead schedule, or with none at minMw.
 * @param fastStartPricing Whether prices treat the minimum output of online units that start within 30 minutes as dispatchable.
 * @param capLongIslandReserve Whether reserve in zone K is capped at Long Island's own requirement.
 * @param storageReserveMinutes For how long stored energy must be able to sustain a storage resource's reserve. By default 60.
 */
public record ClearingOptions(
        @Nullable Boolean proRataTies,
        @Nullable Boolean holdFixedSchedules,
        @Nullable Boolean fastStartPricing,
        @Nullable Boolean capLongIslandReserve,
        @Nullable Double storageReserveMinutes) {

    static final ClearingOptions DEFAULTS = new ClearingOptions(null, null, null, null, null);

    public ClearingOptions {
        Quantities.requireBetween("storageReserveMinutes", storageReserveMinutes, 0, 1440, "Give it in minutes.");
    }

    /** Takes the choices that the later one makes, and keeps the others. */
    ClearingOptions revisedBy(ClearingOptions later) {
        return new ClearingOptions(
                Fields.latest(proRataTies, later.proRataTies),
                Fields.latest(holdFixedSchedules, later.holdFixedSchedules),
                Fields.latest(fastStartPricing, later.fastStartPricing),
                Fields.latest(capLongIslandReserve, later.capLongIslandReserve),
                Fields.latest(storageReserveMinutes, later.storageReserveMinutes));
    }

    public boolean sharesTies() {
        return requireNonNullElse(proRataTies, false);
    }

    public boolean holdsFixedSchedules() {
        return requireNonNullElse(holdFixedSchedules, false);
    }

    public boolean pricesFastStarts() {
        return requireNonNullElse(fastStartPricing, false);
    }

    public boolean capsLongIsland() {
        return requireNonNullElse(capLongIslandReserve, false);
    }

    public double storageReserveHours() {
        return requireNonNullElse(storageReserveMinutes, 60.0) / 60;
    }
}
