package org.headroom.market.commitment;

import java.time.Duration;
import java.util.Locale;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.market.model.MarketModel;
import org.headroom.solver.Highs;
import org.headroom.solver.SolveLimits;

/** HiGHS branching on a commitment's whole program from the start, which is the benchmarks' baseline. */
public final class PlainBranching {

    private PlainBranching() {}

    /** Its cost and proven gap in words, if it finds a commitment. */
    public static String outcome(CommitmentCase day, double relativeGap, Duration limit) {
        CommitmentProgram program = MarketModel.commitment(day.problem().market());
        return Highs.branch(
                        program.formulation(),
                        new Highs.Branching(program.allStatusColumns(), null, relativeGap, Integer.MAX_VALUE),
                        new SolveLimits(() -> limit, () -> false))
                .map(found ->
                        words(found.cost() * program.dollarsPerCost(), Incumbent.gap(found.cost(), found.bound())))
                .orElse("no commitment");
    }

    public static String words(double cost, double gap) {
        return String.format(Locale.ROOT, "$%,.0f, gap %.3f%%", cost, 100 * gap);
    }
}
