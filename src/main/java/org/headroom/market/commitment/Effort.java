package org.headroom.market.commitment;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.headroom.grid.Progress;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.Search;

/**
 * How hard to search.
 *
 * @param timeLeft counts down from the limit, by the caller's clock
 */
public record Effort(
        double relativeGap, Duration timeLimit, Supplier<Duration> timeLeft, Executor executor, Progress progress) {
    private static final long WATCH_MILLIS = 100;

    boolean hasTime() {
        return timeLeft.get().toMillis() > 0;
    }

    Optional<Search> searchInTimeLeft(LinearProgram program) {
        return hasTime() ? search(program, timeLeft.get()) : Optional.empty();
    }

    /** A solver cannot say how far it is, so progress is the share of the time used. */
    Optional<Search> search(LinearProgram program, Duration limit) {
        CompletableFuture<Optional<Search>> solving =
                CompletableFuture.supplyAsync(() -> program.search(relativeGap, limit), executor);
        try {
            while (!endsSoon(solving)) {
                progress.report(1 - (double) timeLeft.get().toMillis() / timeLimit.toMillis());
            }
            return solving.join();
        } finally {
            // The program's native memory must outlive the solve.
            while (!solving.isDone()) {
                program.interrupt();
                endsSoon(solving);
            }
        }
    }

    private static boolean endsSoon(CompletableFuture<?> work) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, WATCH_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }
}
