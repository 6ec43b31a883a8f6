package org.headroom.capacity.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.ConnectedSets;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.simulation.Blocks;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.simulation.YearSampler;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;

/** A system's LOLE as a function of its localities' requirements, by full simulation or from a kept sample. */
public final class Reliability {
    private static final int BLOCK_YEARS = 100;

    /** About 300 MB with the tables that a search narrows from it. */
    private static final int MAX_ENTRIES = 8_000_000;

    private record Block(DayTable days, List<Integer> yearEnds, long years) {}

    private final SystemModel model;
    private final ConnectedSets sets;
    private final CapacityShift shift;
    private final Cuts cuts;
    private final LoleIndex index;
    private final Executor executor;

    public Reliability(SystemModel model, CapacityShift shift, LoleIndex index, Executor executor) {
        this.model = model;
        this.sets = new ConnectedSets(model.network());
        this.shift = shift;
        this.cuts = new Cuts(sets, shift);
        this.index = index;
        this.executor = executor;
    }

    public Estimate simulate(double[] requirements, long seed, long years, Progress progress) {
        return new LossOfLoadSimulation(model, seed, shift.adjustments(requirements))
                .run(StoppingRule.after(years), executor, progress)
                .lole(index);
    }

    /** How many states a year a sample of the box would have to look at, going by so many years. */
    public double statesAYear(Box box, long seed, long years) {
        YearSampler sampler = new YearSampler(model, seed, worstAdjustments(box));
        long[] states = {0};
        for (long year = 0; year < years; year++) {
            sampler.sample(year, (hour, bin, margins, limits) -> states[0]++);
        }
        return (double) states[0] / years;
    }

    /** Draws years until LOLE at the given requirements is as precise as asked. */
    public OutageSample sample(Box box, double[] watched, long seed, Precision precision, Progress progress) {
        long[] gains = cuts.gains(watched);
        DayTable days = new DayTable();
        IntStream.Builder yearEnds = IntStream.builder();
        double[] sumAndSquares = {0, 0};
        long[] years = {0};
        Blocks.run(
                precision.years(),
                BLOCK_YEARS,
                (firstYear, endYear) -> draw(box, seed, firstYear, endYear),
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

    private Block draw(Box box, long seed, long firstYear, long endYear) {
        long[] worst = worstAdjustments(box);
        YearSampler sampler = new YearSampler(model, seed, worst);
        DayCollector collector = new DayCollector(this, box, worst);
        List<Integer> yearEnds = new ArrayList<>();
        for (long year = firstYear; year < endYear; year++) {
            int before = collector.table().days();
            sampler.sample(year, collector);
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

    boolean counts(int hour) {
        return index == LoleIndex.LOLE_DAYS || model.isDailyPeak(hour);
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
