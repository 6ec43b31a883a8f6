package org.headroom.adequacy.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.ConnectedSets;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.Blocks;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.simulation.YearSimulator;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;

/** A system's LOLE as a function of the capacity that a {@link ZonalShift} gives each zone, by full simulation or from a kept sample. */
public final class Reliability {
    private static final int BLOCK_YEARS = 100;

    /** About 300 MB with the tables that a search narrows from it. */
    private static final int MAX_ENTRIES = 8_000_000;

    private record Block(DayTable days, List<Integer> yearEnds, long years) {}

    private final SystemModel model;
    private final ConnectedSets sets;
    private final ZonalShift shift;
    private final Cuts cuts;
    private final LoleIndex index;
    private final Executor executor;

    public Reliability(SystemModel model, ZonalShift shift, LoleIndex index, Executor executor) {
        this.model = model;
        this.sets = new ConnectedSets(model.network());
        this.shift = shift;
        this.cuts = new Cuts(sets, shift);
        this.index = index;
        this.executor = executor;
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
        YearSimulator simulator = new YearSimulator(
                model,
                seed,
                worstAdjustments(box),
                shift.adjustments(box.centre()),
                (hour, loadCase, margins, limits, unpaid) -> states[0]++);
        for (long year = 0; year < years; year++) {
            simulator.simulate(year);
        }
        return (double) states[0] / years;
    }

    /** Draws years until LOLE at the given requirements is as precise as asked. The system is dispatched at those. */
    public OutageSample sample(Box box, double[] watched, long seed, Precision precision, Progress progress) {
        long[] gains = cuts.gains(watched);
        DayTable days = new DayTable();
        IntStream.Builder yearEnds = IntStream.builder();
        double[] sumAndSquares = {0, 0};
        long[] years = {0};
        Blocks.run(
                precision.years(),
                BLOCK_YEARS,
                (firstYear, endYear) -> draw(box, watched, seed, firstYear, endYear),
                executor,
                block -> {
                    int day = 0;
                    for (int end : block.yearEnds) {
                        double lost = block.days.shortWeight(gains, day, end);
                        sumAndSquares[0] += lost;
                        sumAndSquares[1] += lost * lost;
                        for (; day < end; day++) {
                            days.addDay(block.days, day);
                        }
                        yearEnds.add(days.days());
                    }
                    if (days.entries() > MAX_ENTRIES) {
                        throw new InvalidValueException(
                                "years",
                                "So many years hold too many losses to keep. Ask for fewer, or for a larger relativeError.");
                    }
                    years[0] += block.years;
                    long needed =
                            precision.yearsNeeded(Estimate.of(years[0], sumAndSquares[0], sumAndSquares[1]), years[0]);
                    progress.report(Math.min(1, (double) years[0] / needed));
                    return years[0] < needed;
                });
        return new OutageSample(cuts, box, days, yearEnds.build().toArray(), years[0]);
    }

    private Block draw(Box box, double[] centre, long seed, long firstYear, long endYear) {
        long[] worst = worstAdjustments(box);
        DayCollector collector = new DayCollector(this, box, worst, centre);
        YearSimulator simulator = new YearSimulator(model, seed, worst, shift.adjustments(centre), collector);
        List<Integer> yearEnds = new ArrayList<>();
        for (long year = firstYear; year < endYear; year++) {
            int before = collector.table().days();
            simulator.simulate(year);
            collector.endDay();
            if (collector.table().days() > before) {
                yearEnds.add(collector.table().days());
            }
        }
        return new Block(collector.table(), yearEnds, endYear - firstYear);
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
