package org.headroom.market.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.concurrent.Executor;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;
import org.headroom.market.commitment.SearchBudget;
import org.jspecify.annotations.Nullable;

/** When the search for one day's commitment stops. */
public record SearchLimits(double relativeGap, double seconds) {
    public SearchLimits {
        Quantities.requireBetween("relativeGap", relativeGap, 0, 0.5, "Give a fraction, such as 0.01 for 1%.");
        Quantities.requireBetween("timeLimitSeconds", seconds, 1, 3_600, "Give it in seconds.");
    }

    public static SearchLimits of(@Nullable Double relativeGap, @Nullable Double seconds) {
        return new SearchLimits(requireNonNullElse(relativeGap, 0.001), requireNonNullElse(seconds, 120.0));
    }

    /** Starts the clock. */
    public SearchBudget start(Executor cores, Progress progress) {
        long start = System.nanoTime();
        Duration limit = Duration.ofMillis(Math.round(1000 * seconds));
        return new SearchBudget(relativeGap, limit, () -> limit.minusNanos(System.nanoTime() - start), cores, progress);
    }
}
