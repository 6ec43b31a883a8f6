package org.headroom.capacity.obligation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Customers who change their load-serving entity, or leave.
 *
 * @param from The entity that loses the customers.
 * @param to The entity that gains the customers. Absent if they leave the district.
 * @param district The transmission district of the customers who move.
 * @param area The innermost area that they are in.
 * @param peakLoadMw The moving customers' load at the state's peak, in MW.
 * @param date The customers' first day with the new entity, within the month.
 * @param nextMonthlyAuction The date of the nearest monthly auction after that. Payment runs to the end of its month. Needed with to.
 * @param rebateDollars The losing entity's share of any rebate for this load, under Services Tariff 5.15. By default 0.
 */
public record LoadShift(
        String from,
        @Nullable String to,
        String district,
        String area,
        double peakLoadMw,
        LocalDate date,
        @Nullable LocalDate nextMonthlyAuction,
        @Nullable Double rebateDollars) {
    public LoadShift {
        if (to != null) {
            Names.requireName("to", to);
        }
        Quantities.requireMw("peakLoadMw", peakLoadMw);
        Quantities.requireBetween("rebateDollars", rebateDollars, 0, 1e9, "Give it in dollars.");
        if (from.equals(to)) {
            throw new InvalidValueException("to", "A shift is between two entities. Change one.");
        } else if (to != null && nextMonthlyAuction == null) {
            throw new InvalidValueException(
                    "nextMonthlyAuction", "The payment runs to the end of this date's month. Add it.");
        } else if (nextMonthlyAuction != null
                && (nextMonthlyAuction.isBefore(date) || nextMonthlyAuction.isAfter(date.plusMonths(2)))) {
            throw new InvalidValueException(
                    "nextMonthlyAuction", "It must be within two months after the shift's date. Give the nearest.");
        }
    }

    /** The first day that is not paid for. */
    LocalDate paidUntil() {
        return requireNonNull(nextMonthlyAuction).with(TemporalAdjusters.firstDayOfNextMonth());
    }

    /** Each day counts as its share of its own month. */
    double monthsPaid() {
        return date.datesUntil(paidUntil())
                .mapToDouble(day -> 1.0 / day.lengthOfMonth())
                .sum();
    }
}
