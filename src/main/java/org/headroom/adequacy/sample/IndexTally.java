package org.headroom.adequacy.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.headroom.adequacy.network.MaxFlow;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.simulation.RiskIndex;
import org.headroom.adequacy.simulation.StateConsumer;
import org.headroom.adequacy.simulation.SystemModel;
import org.jspecify.annotations.Nullable;

/** Adds up one index, batch by batch. It is for one thread. */
final class IndexTally implements StateConsumer {
    private final SystemModel model;
    private final RiskIndex index;
    private final MaxFlow flow;
    private final int[] lastShortDay;
    private final List<IndexSample.Batch> batches = new ArrayList<>();
    private double total;

    IndexTally(SystemModel model, RiskIndex index) {
        this.model = model;
        this.index = index;
        this.flow = new MaxFlow(model.network());
        this.lastShortDay = new int[model.cases().size()];
        Arrays.fill(lastShortDay, -1);
    }

    List<IndexSample.Batch> batches() {
        return batches;
    }

    @Override
    public void state(int hour, int loadCase, long[] margins, long[] limits, long @Nullable [] overdue) {
        boolean counts = switch (index) {
            case LOLE_DAYS -> lastShortDay[loadCase] != model.dayOf(hour);
            case LOLE_DAILY_PEAK_DAYS -> model.cases().isDailyPeak(hour, loadCase);
            case LOLH_HOURS, EUE_MWH -> true;
        };
        if (counts && (flow.shortZones(margins, limits) != 0 || overdue != null)) {
            long watts = flow.unserved()
                    + (overdue == null ? 0 : LongStream.of(overdue).sum());
            total +=
                    model.cases().probability(loadCase) * (index == RiskIndex.EUE_MWH ? Watts.toMw((double) watts) : 1);
            lastShortDay[loadCase] = model.dayOf(hour);
        }
    }

    @Override
    public void endYear() {
        Arrays.fill(lastShortDay, -1);
    }

    @Override
    public void endBatch(int years) {
        batches.add(new IndexSample.Batch(years, total));
        total = 0;
    }
}
