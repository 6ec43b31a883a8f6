package org.headroom.adequacy.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.adequacy.network.ConnectedSets;
import org.headroom.adequacy.network.MaxFlow;
import org.headroom.adequacy.simulation.StateConsumer;
import org.headroom.adequacy.simulation.SystemModel;
import org.jspecify.annotations.Nullable;

/**
 * Turns the states that are short at a box's worst into days of a table. Any set that is short elsewhere in the box lies
 * inside the short area at its worst, so only those sets are tried. It is for one thread.
 */
final class DayCollector implements StateConsumer {
    private static final long NO_NEED = Long.MIN_VALUE;

    private final LoleFunction problem;
    private final SystemModel model;
    private final ConnectedSets sets;
    private final Cuts cuts;
    private final long[] worst;
    private final double[] halfWidths;
    private final long[] least;
    private final long[] middle;
    private final long[] dispatchedGains;
    private final MaxFlow flow;
    private final long[] fullLimits;
    private final long[] unadjusted;
    private final long[] sums;

    /** For the current day, by load case and cut: the most that any of its hours needs. */
    private final long[][] needs;

    private final BitSet[] cutsWithNeed;
    private final DayTable table = new DayTable();
    private final List<OutageSample.Batch> batches = new ArrayList<>();
    private int day;

    /** The system is dispatched at the centre given. */
    DayCollector(LoleFunction problem, Box box, long[] worst, double[] centre) {
        this.dispatchedGains = problem.cuts().gains(centre);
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
        this.needs = new long[model.cases().size()][cuts.size()];
        this.cutsWithNeed =
                Stream.generate(BitSet::new).limit(model.cases().size()).toArray(BitSet[]::new);
        Stream.of(needs).forEach(ofCase -> Arrays.fill(ofCase, NO_NEED));
    }

    List<OutageSample.Batch> batches() {
        return batches;
    }

    DayTable table() {
        return table;
    }

    @Override
    public void state(int hour, int loadCase, long[] margins, long[] limits, long @Nullable [] overdue) {
        boolean counts = problem.counts(hour, loadCase);
        long area = counts ? flow.shortZones(margins, limits) : 0;
        if (!counts || (area == 0 && overdue == null)) {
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
            addNeed(loadCase, cuts.ofSet(set), -sums[set] - sets.fullImport(set));
        }
        // The first sets are the single zones. As an approximation, overdue load is served if its zone gains as much
        // capacity.
        for (int zone = 0; overdue != null && zone < overdue.length; zone++) {
            if (overdue[zone] > 0) {
                addNeed(loadCase, cuts.ofSet(zone), dispatchedGains[cuts.ofSet(zone)] + overdue[zone]);
            }
        }
    }

    private void addNeed(int loadCase, int cut, long need) {
        if (need > least[cut] && need > needs[loadCase][cut]) {
            needs[loadCase][cut] = need;
            cutsWithNeed[loadCase].set(cut);
        }
    }

    private void takeOffLostImports(int[] inside, long[] limits) {
        for (int arc = 0; arc < limits.length; arc++) {
            if (limits[arc] != fullLimits[arc]) {
                for (int set : inside) {
                    sums[set] -= model.network().enters(arc, sets.zones(set)) ? fullLimits[arc] - limits[arc] : 0;
                }
            }
        }
    }

    @Override
    public boolean needs(int hour) {
        return problem.countsInAnyCase(hour);
    }

    @Override
    public void endYear() {
        endDay();
    }

    @Override
    public void endBatch(int years) {
        batches.add(new OutageSample.Batch(years, table.days()));
    }

    private void endDay() {
        for (int loadCase = 0; loadCase < cutsWithNeed.length; loadCase++) {
            if (!cutsWithNeed[loadCase].isEmpty()) {
                addDay(needs[loadCase], cutsWithNeed[loadCase]);
                table.endDay(model.cases().probability(loadCase));
                cutsWithNeed[loadCase].clear();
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
