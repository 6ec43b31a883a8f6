package org.headroom.adequacy.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;

/**
 * Runs blocks of years in parallel and hands their results over in order, so that sums come out the same to the
 * last digit on any number of threads.
 */
public final class YearBlocks {
    /** Works through the years from the first up to, but not including, the end. */
    public interface Work<T> {
        T of(long firstYear, long endYear);
    }

    private YearBlocks() {}

    /** Stops once the consumer returns false or throws. Only a few blocks are ever queued, so others get their turn. */
    public static <T> void run(long years, Work<T> work, Executor executor, Predicate<T> consumer) {
        int window = 2 * Runtime.getRuntime().availableProcessors();
        Deque<CompletableFuture<T>> running = new ArrayDeque<>();
        try {
            for (long next = 0; next < years || !running.isEmpty(); ) {
                for (; next < years && running.size() < window; next += Batches.BLOCK_YEARS) {
                    long first = next;
                    running.add(CompletableFuture.supplyAsync(
                            () -> work.of(first, Math.min(years, first + Batches.BLOCK_YEARS)), executor));
                }
                if (!consumer.test(running.remove().join())) {
                    return;
                }
            }
        } finally {
            running.forEach(piece -> piece.cancel(false));
        }
    }
}
