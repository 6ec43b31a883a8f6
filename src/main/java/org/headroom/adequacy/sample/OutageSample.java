package org.headroom.adequacy.sample;

import java.util.Arrays;
import java.util.List;
import org.headroom.adequacy.simulation.BatchMeans;
import org.headroom.adequacy.simulation.Estimate;

/** One seed's years, kept so as to give exactly the simulation's LOLE for any requirements inside a box, as far as {@link LoleFunction#isExactThroughoutABox} says. */
public final class OutageSample {
    /** A batch of years, and where its days end in the table. */
    record Batch(int years, int endDay) {}

    private final Cuts cuts;
    private final Box box;
    private final DayTable days;

    private final List<Batch> batches;

    private final long years;

    OutageSample(Cuts cuts, Box box, DayTable days, List<Batch> batches, long years) {
        this.cuts = cuts;
        this.box = box;
        this.days = days;
        this.batches = batches;
        this.years = years;
    }

    public Box box() {
        return box;
    }

    public long years() {
        return years;
    }

    public Estimate lole(double[] requirements) {
        if (!box.holds(requirements)) {
            throw new IllegalArgumentException(
                    "Outside its box, a sample would miss losses: " + Arrays.toString(requirements));
        }
        BatchMeans lole = new BatchMeans(1);
        addBatches(days, batches, cuts.gains(requirements), lole);
        return lole.estimate(0);
    }

    static void addBatches(DayTable days, List<Batch> batches, long[] gains, BatchMeans lole) {
        int firstDay = 0;
        for (Batch batch : batches) {
            lole.add(0, days.shortWeight(gains, firstDay, batch.endDay));
            lole.endBatch(batch.years);
            firstDay = batch.endDay;
        }
    }

    /** LOLE over the box without standard errors, for searching. */
    public LoleSurface surface() {
        DayTable undecided = new DayTable();
        days.narrow(cuts.bounds(box, -1), cuts.bounds(box, 1), undecided);
        return new LoleSurface(cuts, undecided.merged(), years);
    }
}
