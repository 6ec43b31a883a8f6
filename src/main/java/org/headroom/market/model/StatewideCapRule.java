package org.headroom.market.model;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.market.offer.Supply;
import org.headroom.solver.LinearProgram;

/**
 * Keeps all reserve within the statewide 30-minute requirement, as Services Tariff 15.4.7(k) says, wherever that leaves nothing shorter
 * than it would otherwise be. No one penalty can do both, so it starts high and is lowered until no shortage has grown.
 */
final class StatewideCapRule {

    private static final double FIRST_PENALTY = 1024;
    private static final double LAST_PENALTY = 0.25;

    private StatewideCapRule() {}

    /** The program has just been solved with no cap. */
    static void apply(LinearProgram program, List<IntervalModel> intervals) {
        if (intervals.stream().noneMatch(interval -> interval.statewideCap().isExceeded())) {
            return;
        }
        List<double[]> uncapped =
                intervals.stream().map(IntervalModel::shortagesMw).toList();
        Set<IntervalModel> capped = new LinkedHashSet<>();
        while (capExcesses(intervals, capped) || relaxCaps(intervals, uncapped, capped)) {
            program.solve();
        }
    }

    private static boolean capExcesses(List<IntervalModel> intervals, Set<IntervalModel> capped) {
        boolean any = false;
        for (IntervalModel interval : intervals) {
            if (interval.statewideCap().isExceeded() && capped.add(interval)) {
                interval.statewideCap().setPenalty(FIRST_PENALTY);
                any = true;
            }
        }
        return any;
    }

    private static boolean relaxCaps(
            List<IntervalModel> intervals, List<double[]> uncapped, Set<IntervalModel> capped) {
        List<IntervalModel> shorter = IntStream.range(0, intervals.size())
                .filter(t -> isShorter(intervals.get(t).shortagesMw(), uncapped.get(t)))
                .mapToObj(intervals::get)
                .toList();
        // Through ramps, a cap in one interval can leave another short.
        return !shorter.isEmpty() && (lowerPenalties(shorter) || lowerPenalties(capped));
    }

    private static boolean isShorter(double[] nowMw, double[] beforeMw) {
        return IntStream.range(0, nowMw.length).anyMatch(i -> nowMw[i] > beforeMw[i] + Supply.TOLERANCE_MW);
    }

    private static boolean lowerPenalties(Collection<IntervalModel> intervals) {
        List<ReserveCap> caps = intervals.stream()
                .map(IntervalModel::statewideCap)
                .filter(cap -> cap.penalty() > 0)
                .toList();
        caps.forEach(cap -> cap.setPenalty(cap.penalty() > LAST_PENALTY ? cap.penalty() / 4 : 0));
        return !caps.isEmpty();
    }
}
