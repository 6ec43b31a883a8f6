package org.headroom.market.commitment;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.headroom.grid.Progress;
import org.headroom.solver.SolveLimits;

/**
 * The gap to reach, and the time and threads that a search may use.
 *
 * @param timeLeft counts down from the limit, by the caller's clock
 */
public record SearchBudget(
        double relativeGap, Duration timeLimit, Supplier<Duration> timeLeft, Executor executor, Progress progress) {

    private static final long WATCH_MILLIS = 100;

    /** On the caller's thread, and with no time limit. */
    public static SearchBudget untimed(double relativeGap) {
        Duration limit = SolveLimits.NONE.timeLeft().get();
        return new SearchBudget(relativeGap, limit, () -> limit, Runnable::run, Progress.IGNORED);
    }

    boolean hasTime() {
        return timeLeft.get().toMillis() > 0;
    }

    <T> Optional<T> inTimeLeft(Function<SolveLimits, Optional<T>> solve) {
        return hasTime() ? inParallel(List.of(solve)).get(0) : Optional.empty();
    }

    /** For a short solve without which there would be no answer. */
    <T> Optional<T> within(Duration limit, Function<SolveLimits, Optional<T>> solve) {
        return new SearchBudget(relativeGap, limit, () -> limit, executor, share -> reportProgress())
                .inParallel(List.of(solve))
                .get(0);
    }

    /** Runs them on the executor, and cancels them if the work is no longer wanted. */
    <T> List<T> inParallel(List<Function<SolveLimits, T>> solves) {
        AtomicBoolean cancelled = new AtomicBoolean();
        SolveLimits limits = new SolveLimits(timeLeft, cancelled::get);
        List<CompletableFuture<T>> running = solves.stream()
                .map(solve -> CompletableFuture.supplyAsync(() -> solve.apply(limits), executor))
                .toList();
        CompletableFuture<Boolean> ended = CompletableFuture.allOf(running.toArray(CompletableFuture[]::new))
                .handle((done, failure) -> true);
        try {
            while (!ended.copy()
                    .completeOnTimeout(false, WATCH_MILLIS, TimeUnit.MILLISECONDS)
                    .join()) {
                reportProgress();
            }
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            // A solver's native memory must outlive its solve.
            cancelled.set(true);
            ended.join();
        }
    }

    /** A solver cannot say how far it is, so progress is the share of the time used. */
    private void reportProgress() {
        progress.report(Math.min(1, 1 - (double) timeLeft.get().toMillis() / timeLimit.toMillis()));
    }
}
