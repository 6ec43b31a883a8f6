package org.headroom.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;

/** Wall-clock times of repeated runs. */
record Timings(List<Double> millis) {
    interface Action {
        void run() throws Exception;
    }

    /** Times the action, after untimed preparation each time. The first runs warm the JIT compiler and are dropped. */
    static Timings of(int warmUps, int runs, Action prepare, Action action) throws Exception {
        List<Double> millis = new ArrayList<>();
        for (int i = -warmUps; i < runs; i++) {
            prepare.run();
            long start = System.nanoTime();
            action.run();
            if (i >= 0) {
                millis.add((System.nanoTime() - start) / 1e6);
            }
        }
        return new Timings(millis.stream().sorted().toList());
    }

    static Timings of(RunResult result) {
        return new Timings(result.getAggregatedResult().getIterationResults().stream()
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .sorted()
                .toList());
    }

    double median() {
        return millis.get(millis.size() / 2);
    }

    void print(String what) {
        System.out.printf(
                Locale.ROOT,
                "%-58s %7.0f ms  (%.0f to %.0f)%n",
                what,
                median(),
                millis.get(0),
                millis.get(millis.size() - 1));
    }

    void print(String what, Timings baseline) {
        print(String.format(Locale.ROOT, "%s: %.1fx", what, median() / baseline.median()));
    }
}
