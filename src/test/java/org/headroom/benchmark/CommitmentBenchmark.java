package org.headroom.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.headroom.grid.Progress;
import org.headroom.market.Market;
import org.headroom.market.SyntheticFleet;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.PlainBranching;
import org.headroom.market.pglib.PglibCase;
import org.headroom.market.service.SearchLimits;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import tools.jackson.databind.PropertyNamingStrategies;

/** Commits pglib-uc's cases and synthetic days on both cores, against HiGHS branching on the same program on one. */
public final class CommitmentBenchmark {

    private CommitmentBenchmark() {}

    public static void main(String[] args) throws Exception {
        ExecutorService cores = Executors.newFixedThreadPool(2);
        try {
            compare("150 synthetic units", synthetic(150), new SearchLimits(0.001, 120), cores);
            compare("700 synthetic units", synthetic(700), new SearchLimits(0.001, 120), cores);
            compare("rts_gmlc/2020-02-09", pglib("rts_gmlc/2020-02-09"), new SearchLimits(0.001, 120), cores);
            compare("rts_gmlc/2020-07-06", pglib("rts_gmlc/2020-07-06"), new SearchLimits(0.001, 60), cores);
            compare("ca", pglib("ca/2014-09-01_reserves_3"), new SearchLimits(0.001, 180), cores);
            compare("ferc", pglib("ferc/2015-01-01_lw"), new SearchLimits(0.01, 300), cores);
        } finally {
            cores.shutdown();
        }
    }

    private static void compare(String name, CommitmentCase day, SearchLimits limits, Executor cores) throws Exception {
        List<String> outcomes = new ArrayList<>();
        Timings ours = Timings.of(0, 1, () -> {}, () -> {
            CommitmentEngine.Committed committed = CommitmentEngine.commit(day, limits.start(cores, Progress.IGNORED));
            outcomes.add(PlainBranching.words(committed.cost(), committed.gap()));
        });
        ours.print(name + ", priced, " + outcomes.get(0));
        Timings.of(
                        0,
                        1,
                        () -> {},
                        () -> outcomes.add(PlainBranching.outcome(
                                day, limits.relativeGap(), Duration.ofSeconds((long) limits.seconds()))))
                .print("  HiGHS alone, " + outcomes.get(1), ours);
    }

    public static CommitmentCase synthetic(int units) {
        SyntheticFleet fleet = SyntheticFleet.of(units, Market.DAY_AHEAD, 24, 1);
        return CommitmentCase.of(fleet.market(), fleet.units(), Json.shippedRules("2025"));
    }

    public static CommitmentCase pglib(String name) {
        PglibCase file = Json.MAPPER
                .rebuild()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build()
                .readValue(ReferenceData.file("pglib-uc/" + name + ".json"), PglibCase.class);
        return CommitmentCase.of(
                new MarketCase(Market.DAY_AHEAD, file.resources(), List.of(), file.intervals()),
                file.units(),
                Json.shippedRules(PglibCase.RULES));
    }
}
