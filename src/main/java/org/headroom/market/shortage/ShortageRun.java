package org.headroom.market.shortage;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.headroom.grid.Quantities;

/** Consecutive short intervals of one requirement. */
final class ShortageRun {
    /** Lengths are given in minutes, so an interval can miss the next by rounding. */
    private static final Duration SLACK = Duration.ofSeconds(1);

    private final RequirementObservation first;
    private Instant end;
    private int intervals;
    private double minutes;
    private double priceMinutes;
    private double maxShadowPrice;
    private double maxShortageMw;

    ShortageRun(RequirementObservation first) {
        this.first = first;
        this.end = first.interval().start();
    }

    boolean runsInto(RequirementObservation next) {
        return !next.interval().start().isAfter(end.plus(SLACK));
    }

    void add(RequirementObservation observed) {
        end = Collections.max(List.of(end, observed.interval().end()));
        intervals++;
        minutes += observed.minutes();
        priceMinutes += observed.shadowPrice() * observed.minutes();
        maxShadowPrice = Math.max(maxShadowPrice, observed.shadowPrice());
        maxShortageMw = Math.max(maxShortageMw, requireNonNullElse(observed.shortageMw(), 0.0));
    }

    PersistentShortage row() {
        RequirementKey requirement = first.requirement();
        boolean inferred = first.shortageMw() == null;
        return new PersistentShortage(
                requirement.name(),
                requirement.region(),
                requirement.product(),
                first.interval().start(),
                end,
                intervals,
                Quantities.round(minutes),
                Quantities.round(priceMinutes / minutes),
                maxShadowPrice,
                inferred ? null : maxShortageMw,
                inferred);
    }
}
