package org.headroom.adequacy.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.headroom.adequacy.simulation.RiskIndex;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.simulation.YearBlocks;
import org.headroom.adequacy.simulation.YearSimulator;
import org.headroom.grid.Progress;

/** Simulates any system for one index, always on the same seed and years. Progress is reported only so that it can be stopped. */
public record IndexSimulation(RiskIndex index, long seed, long years, Executor executor, Progress cancellation) {
    /** Adjustments are perfect capacity added to each zone, in MW. */
    public IndexSample run(SystemModel model, Map<String, Double> adjustmentsMw) {
        long[] watts = model.watts(adjustmentsMw);
        List<IndexSample.Batch> batches = new ArrayList<>();
        YearBlocks.Work<IndexTally> work = (firstYear, endYear) -> {
            IndexTally tally = new IndexTally(model, index);
            new YearSimulator(model, seed, watts, tally).simulate(firstYear, endYear);
            return tally;
        };
        YearBlocks.run(years, work, executor, tally -> {
            batches.addAll(tally.batches());
            cancellation.report(0);
            return true;
        });
        return IndexSample.of(batches);
    }
}
