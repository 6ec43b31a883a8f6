package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Checks that outage figures describe a chain that can exist in steps of one hour. */
final class OutageRates {
    static final double MAX_REPAIR_HOURS = 1_000_000;

    private OutageRates() {}

    /** The share is of time not fully available, derated or out. */
    static void require(double eford, double unavailableShare, @Nullable Double meanRepairHours) {
        requireEford(eford);
        Quantities.requireBetween("meanRepairHours", meanRepairHours, 0, MAX_REPAIR_HOURS, "Give it in hours.");
        if (unavailableShare == 0 || eford == 1) {
            return;
        } else if (meanRepairHours == null) {
            throw new InvalidValueException("meanRepairHours", "With an eford, meanRepairHours is required. Add it.");
        }
        Quantities.requireBetween(
                "meanRepairHours",
                meanRepairHours,
                Quantities.round(Math.max(1, unavailableShare / (1 - unavailableShare))),
                MAX_REPAIR_HOURS,
                "An outage lasts at least an hour, and so does the time between two.");
    }

    /** For equipment whose outages may be left out. */
    static void requireOptional(@Nullable Double eford, @Nullable Double meanRepairHours) {
        require(requireNonNullElse(eford, 0.0), requireNonNullElse(eford, 0.0), meanRepairHours);
    }

    static void requireEford(double eford) {
        Quantities.requireBetween("eford", eford, 0, 1, "Give a fraction: 5% is 0.05.");
    }
}
