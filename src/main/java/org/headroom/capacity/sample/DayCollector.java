package org.headroom.capacity.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.headroom.adequacy.network.ConnectedSets;
import org.headroom.adequacy.network.MaxFlow;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.simulation.YearSampler;

/**
 * Turns the states that are short at a box's worst into days of a table. Any set that is short elsewhere in the box lies
 * inside the short area at its worst, so only those sets are tried. It is for one thread.
 */
final class DayCollector implements YearSampler.Visitor {
    private static final long NO_NEED = Long.MIN_VALUE;

    private final Reliability problem;
    private final SystemModel model;
    private final ConnectedSets sets;
    private final Cuts cuts;
    private final long[] worst;
    private final double[] halfWidths;
    private final long[] least;
    private final long[] middle;
    private final MaxFlow flow;
    private final long[] fullLimits;
    private final long[] unadjusted;
    private final long[] sums;

    /** For the day in hand, by bin and cut: the most that any of its hours needs. */
    private final long[][] needs;

    private final BitSet[] needy;
    private final DayTable table = new DayTable();
    private int day;

    DayCollector(Reliability problem, Box box, long[] worst) {
        this.problem = problem;
        this.model = problem.model();
        this.sets = problem.sets();
        this.cuts = problem.cuts();
        this.worst = worst;
        this.halfWidths = box.halfWidths();
        this.least = cuts.bounds(box, -1);
        this.middle = cuts.gains(box.centre());
        this.flow = new MaxFlow(model.network());
        this.fullLimits = model.network().fullLimits();
        this.unadjusted = new long[worst.length];
        this.sums = new long[sets.size()];
        this.needs = new long[model.bins()][cuts.size()];
        this.needy = Stream.generate(BitSet::new).limit(model.bins()).toArray(BitSet[]::new);
        Stream.of(needs).forEach(ofBin -> Arrays.fill(ofBin, NO_NEED));
    }

    DayTable table() {
        return table;
    }

    @Override
    public void state(int hour, int bin, long[] margins, long[] limits) {
        long area = problem.counts(hour) ? flow.shortZones(margins, limits) : 0;
        if (area == 0) {
            return;
        } else if (model.dayOf(hour) != day) {
            endDay();
            day = model.dayOf(hour);
        }
        int[] inside = sets.within(area);
        Arrays.setAll(unadjusted, zone -> margins[zone] - worst[zone]);
        sets.sum(inside, unadjusted, sums);
        takeOffLostImports(inside, limits);
        for (int set : inside) {
            long need = -sums[set] - sets.fullImport(set);
            int cut = cuts.ofSet(set);
            if (need > least[cut] && need > needs[bin][cut]) {
                needs[bin][cut] = need;
                needy[bin].set(cut);
            }
        }
    }

    private void takeOffLostImports(int[] inside, long[] limits) {
        for (int arc = 0; arc < limits.length; arc++) {
            if (limits[arc] < fullLimits[arc]) {
                for (int set : inside) {
                    sums[set] -= model.network().enters(arc, sets.zones(set)) ? fullLimits[arc] - limits[arc] : 0;
                }
            }
        }
    }

    /** Also to be called when a year ends. */
    void endDay() {
        for (int bin = 0; bin < needy.length; bin++) {
            if (!needy[bin].isEmpty()) {
                addDay(needs[bin], needy[bin]);
                table.endDay(model.probability(bin));
                needy[bin].clear();
            }
        }
    }

    /** Leaves out each cut that can never be short unless the tightest one is. */
    private void addDay(long[] need, BitSet found) {
        int tightest = found.nextSetBit(0);
        for (int cut = tightest; cut >= 0; cut = found.nextSetBit(cut + 1)) {
            tightest = need[cut] - middle[cut] > need[tightest] - middle[tightest] ? cut : tightest;
        }
        long deepest = need[tightest] - middle[tightest];
        for (int cut = found.nextSetBit(0); cut >= 0; cut = found.nextSetBit(cut + 1)) {
            if (need[cut] - middle[cut] + cuts.spread(cut, tightest, halfWidths) > deepest) {
                table.addNeed(cut, need[cut]);
            }
            need[cut] = NO_NEED;
        }
    }
}
