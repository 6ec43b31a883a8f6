package org.headroom.market.report;

import java.time.Instant;
import java.util.List;
import org.headroom.market.clearing.IntervalOutcome;
import org.jspecify.annotations.Nullable;

/**
 * How one reserve requirement cleared in one interval. A requirement of zero has no row.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param constraint The requirement's region and product, or SCARCITY and its zones.
 * @param requirementMw The end of its demand curve: target, scarcity and uncertainty together, in MW.
 * @param scheduledMw The reserve that counts toward it, in MW.
 * @param shortageMw How far that falls short, in MW.
 * @param shadowPrice The cost of one more MW of it, in $/MWh.
 * @param explanation What set the shadow price. Absent when that is zero.
 */
public record ConstraintRow(
        Instant start,
        double minutes,
        String constraint,
        double requirementMw,
        double scheduledMw,
        double shortageMw,
        double shadowPrice,
        @Nullable String explanation) {
    public static List<ConstraintRow> of(IntervalOutcome outcome) {
        return outcome.constraints().stream()
                .map(it -> new ConstraintRow(
                        outcome.start(),
                        outcome.minutes(),
                        it.name(),
                        it.requirementMw(),
                        it.scheduledMw(),
                        it.shortageMw(),
                        it.shadowPrice(),
                        it.cause() == null ? null : "Set by " + it.cause().describe()))
                .toList();
    }
}
