package org.headroom.benchmark;

import de.xypron.jcobyla.Calcfc;
import de.xypron.jcobyla.Cobyla;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.search.LcrProblem;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.service.LcrRequest;
import org.headroom.grid.Progress;
import org.headroom.testing.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * The least-cost search against NYISO's way, COBYLA with a full simulation at every step. Both use the same engine, seed, years
 * and cores. It takes the files that LCR_SYSTEM and LCR_STUDY name, or else the synthetic examples.
 */
public final class LcrBenchmark {
    /** COBYLA starts with steps of 1% of peak and stops at 0.001%. */
    private static final double FIRST_STEP = 1;

    private static final double LAST_STEP = 0.001;

    private LcrBenchmark() {}

    public static void main(String[] args) throws Exception {
        PowerSystem system = Json.MAPPER.readValue(
                Path.of(System.getenv().getOrDefault("LCR_SYSTEM", "examples/synthetic-system.json")),
                PowerSystem.class);
        ObjectNode study = (ObjectNode) Json.MAPPER.readTree(
                Path.of(System.getenv().getOrDefault("LCR_STUDY", "examples/synthetic-lcr-study.json")));
        LcrRequest request =
                Json.MAPPER.treeToValue(study.put("otherSeeds", 0).put("relativeError", 0.01), LcrRequest.class);
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<LcrResult> results = new ArrayList<>();
            Timings search =
                    Timings.of(1, 3, results::clear, () -> results.add(request.run(system, cores, Progress.IGNORED)));
            LcrResult ours = results.get(0);
            search.print("Least-cost search, %d years".formatted(ours.years()));
            System.out.printf(
                    Locale.ROOT,
                    "  $%.2f million, LOLE %.5f%n",
                    ours.costMillions(),
                    ours.reliability().mean());
            Timings.of(0, 1, () -> {}, () -> cobyla(request.problem(system), ours.years(), cores))
                    .print("COBYLA", search);
        } finally {
            cores.shutdownNow();
        }
    }

    /** It starts from each floor plus 3%, and is credited with the cheapest point it tried that met every constraint. */
    private static void cobyla(LcrProblem problem, long years, Executor cores) {
        LoleFunction reliability = problem.reliability(cores);
        int count = problem.areas().count();
        double[] percentMw =
                Box.each(count, i -> problem.areas().localities().get(i).peakLoadMw() / 100);
        List<double[]> tried = new ArrayList<>();
        Calcfc step = (n, m, lcrs, slack) -> {
            double[] requirements = Box.each(count, i -> lcrs[i] * percentMw[i]);
            double lole = reliability
                    .simulate(requirements, 1, years, Progress.IGNORED)
                    .mean();
            Arrays.setAll(
                    slack,
                    i -> i < count
                            ? lcrs[i] - problem.floorsMw().get(i) / percentMw[i]
                            : 10 * (1 - lole / problem.precision().limit()));
            double cost = problem.areas().costMillions(requirements);
            tried.add(new double[] {cost, lole, Arrays.stream(slack).min().orElseThrow()});
            return cost;
        };
        Cobyla.findMinimum(
                step,
                count,
                count + 1,
                Box.each(count, i -> problem.floorsMw().get(i) / percentMw[i] + 3),
                FIRST_STEP,
                LAST_STEP,
                0,
                200);
        double[] best = tried.stream()
                .filter(point -> point[2] > -1e-9)
                .min(Comparator.comparingDouble(point -> point[0]))
                .orElseThrow();
        System.out.printf(
                Locale.ROOT, "COBYLA: $%.2f million, LOLE %.5f, %d simulations%n", best[0], best[1], tried.size());
    }
}
