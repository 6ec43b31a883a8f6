package org.headroom.nyiso.service;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.Warning;
import org.headroom.nyiso.replay.PriceScore;
import org.headroom.nyiso.replay.ReplayAssumptions;
import org.jspecify.annotations.Nullable;

/**
 * A replayed run of days.
 *
 * @param clearings The id of each day's stored day-ahead clearing, in order.
 * @param scores For each product with posted prices stored when the replay ended. Absent if there were none.
 * @param days Each day's commitment, in order.
 * @param assumptions Every assumption, as it was used.
 * @param warnings One for each kind of warning that any day had. A day's clearing has its own in full.
 */
public record ReplayResult(
        List<UUID> clearings,
        @Nullable List<PriceScore> scores,
        List<ReplayedDay> days,
        ReplayAssumptions assumptions,
        List<Warning> warnings) {

    /**
     * One day of a replay.
     *
     * @param date The market day.
     * @param clearing The id of the day's stored clearing.
     * @param units How many units were there to commit.
     * @param costDollars What was minimised: start-ups, minimum generation, the offers scheduled and any shortages.
     * @param gap How far the cost may be above the least, as a share of the cost.
     */
    public record ReplayedDay(LocalDate date, UUID clearing, int units, BigDecimal costDollars, double gap) {}
}
