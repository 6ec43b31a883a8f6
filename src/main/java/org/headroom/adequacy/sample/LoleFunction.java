package org.headroom.adequacy.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.ConnectedSets;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.BatchMeans;
import org.headroom.adequacy.simulation.Batches;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StateConsumer;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.simulation.YearBlocks;
import org.headroom.adequacy.simulation.YearSimulator;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;

/** A system's LOLE as a function of the capacity that a {@link ZonalShift} gives each zone, by full simulation or from a kept sample. */
public final class LoleFunction {

    /** About 300 MB with the tables that a search narrows from it. */
    private static final int MAX_ENTRIES = 8_000_000;

    private final SystemModel model;
    private final ConnectedSets sets;
    private final ZonalShift shift;
    private final Cuts cuts;
    private final LoleIndex index;
    private final Executor executor;
    private final BitSet countedHours = new BitSet();

    public LoleFunction(SystemModel model, ZonalShift shift, LoleIndex index, Executor executor) {
        this.model = model;
        this.sets = new ConnectedSets(model.network());
        this.shift = shift;
        this.cuts = new Cuts(sets, shift);
        this.index = index;
        this.executor = executor;
        IntStream.range(0, model.hours())
                .filter(hour -> IntStream.range(0, model.cases().size()).anyMatch(loadCase -> counts(hour, loadCase)))
                .forEach(countedHours::set);
    }

    /**
     * Whether a sample is exact throughout its box. If not, it is exact only where it was drawn, since it keeps storage's energy, demand
     * response's calls and the split of group limits as they were there.
     */
    public boolean isExactThroughoutABox() {
        return !model.needsDispatch();
    }

    public Estimate simulate(double[] requirements, long seed, long years, Progress progress) {
        return everyIndex(requirements, seed, years, progress).lole(index);
    }

    public AdequacyResult everyIndex(double[] requirements, long seed, long years, Progress progress) {
        return new LossOfLoadSimulation(model, seed, shift.adjustments(requirements))
                .run(StoppingRule.after(years), executor, progress);
    }

    /** How many states a year a sample of the box would have to look at, going by so many years. */
    public double statesAYear(Box box, long seed, long years) {
        long[] states = {0};
        StateConsumer counter =
                (hour, loadCase, margins, limits, overdue) -> states[0] += countsInAnyCase(hour) ? 1 : 0;
        new YearSimulator(model, seed, worstAdjustments(box), shift.adjustments(box.centre()), counter)
                .simulate(Batches.FULL_FROM_YEAR, Batches.FULL_FROM_YEAR + years);
        return (double) states[0] / years;
    }

    /** Draws years until LOLE at the given requirements is as precise as asked. The system is dispatched at those. */
    public OutageSample sample(Box box, double[] watched, long seed, Precision precision, Progress progress) {
        long[] gains = cuts.gains(watched);
        DayTable days = new DayTable();
        List<OutageSample.Batch> batches = new ArrayList<>();
        BatchMeans lole = new BatchMeans(1);
        YearBlocks.run(
                precision.years(),
                (firstYear, endYear) -> draw(box, watched, seed, firstYear, endYear),
                executor,
                block -> {
                    OutageSample.addBatches(block.table(), block.batches(), gains, lole);
                    block.batches()
                            .forEach(batch ->
                                    batches.add(new OutageSample.Batch(batch.years(), days.days() + batch.endDay())));
                    for (int day = 0; day < block.table().days(); day++) {
                        days.addDay(block.table(), day);
                    }
                    if (days.entries() > MAX_ENTRIES) {
                        throw new InvalidValueException(
                                "years",
                                "So many years hold too many losses to keep. Ask for fewer, or for a larger relativeError.");
                    }
                    long needed = precision.yearsNeeded(lole.estimate(0), lole.years());
                    progress.report(Math.min(1, (double) lole.years() / needed));
                    return lole.years() < needed;
                });
        return new OutageSample(cuts, box, days, batches, lole.years());
    }

    private DayCollector draw(Box box, double[] centre, long seed, long firstYear, long endYear) {
        long[] worst = worstAdjustments(box);
        DayCollector collector = new DayCollector(this, box, worst, centre);
        new YearSimulator(model, seed, worst, shift.adjustments(centre), collector).simulate(firstYear, endYear);
        return collector;
    }

    /** Each zone at the least that it gets anywhere in the box. What is served then is served throughout. */
    private long[] worstAdjustments(Box box) {
        long[] worst = shift.adjustments(box.centre());
        Arrays.setAll(
                worst,
                zone -> worst[zone]
                        - (Network.holds(shift.shiftedZones(), zone)
                                ? Cuts.reach(shift.slopes(1L << zone), box.halfWidths())
                                : 0));
        return worst;
    }

    boolean counts(int hour, int loadCase) {
        return index == LoleIndex.LOLE_DAYS || model.cases().isDailyPeak(hour, loadCase);
    }

    boolean countsInAnyCase(int hour) {
        return countedHours.get(hour);
    }

    SystemModel model() {
        return model;
    }

    ConnectedSets sets() {
        return sets;
    }

    Cuts cuts() {
        return cuts;
    }
}
