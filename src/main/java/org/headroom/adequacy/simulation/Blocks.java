package org.headroom.adequacy.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/**
 * Runs numbered pieces of work side by side and hands their results over in order, so that sums come out the same to the
 * last digit on any number of threads.
 */
public final class Blocks {
    private Blocks() {}

    /** Stops once the consumer returns false or throws. Only a few pieces are ever queued, so others get their turn. */
    public static <T> void run(long count, LongFunction<T> work, Executor executor, Predicate<T> consumer) {
        int window = 2 * Runtime.getRuntime().availableProcessors();
        Deque<CompletableFuture<T>> running = new ArrayDeque<>();
        try {
            for (long next = 0; next < count || !running.isEmpty(); ) {
                for (; next < count && running.size() < window; next++) {
                    long piece = next;
                    running.add(CompletableFuture.supplyAsync(() -> work.apply(piece), executor));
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
