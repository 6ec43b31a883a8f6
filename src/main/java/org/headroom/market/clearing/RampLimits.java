package org.headroom.market.clearing;

import java.util.ArrayList;
import java.util.List;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Row;
import org.jspecify.annotations.Nullable;

/**
 * One resource's ramp limits, with p its energy above its minimum.
 *
 * <pre>
 * −down ≤ p(t) − p(t−1) + rise of the minimum, if it runs in both ≤ up
 * </pre>
 *
 * Where the program chooses the status, each limit is also multiplied by whether the unit runs at the higher end. That
 * changes no whole solution, and cuts fractional ones off.
 */
final class RampLimits {
    private final List<@Nullable Row> into = new ArrayList<>();

    private RampLimits() {}

    static RampLimits withFixedStatus(LinearProgram program, List<RampStep> steps, List<ResourceLimits> intervals) {
        RampLimits limits = new RampLimits();
        for (int t = 0; t < steps.size(); t++) {
            RampStep step = steps.get(t);
            double givenMw = step.knownMw() - initialMw(steps, t);
            boolean mayBind = step.upMw() - givenMw < intervals.get(t).offeredEnergyMw()
                    || step.downMw() + givenMw
                            < (t == 0 ? 0 : intervals.get(t - 1).offeredEnergyMw());
            Row row = mayBind ? change(program, intervals, t) : null;
            if (row != null) {
                row.between(-step.downMw() - givenMw, step.upMw() - givenMw);
            }
            limits.into.add(row);
        }
        return limits;
    }

    static void withChosenStatus(
            LinearProgram program, List<RampStep> steps, List<ResourceLimits> intervals, List<UnitSwitch> switches) {
        for (int t = 0; t < steps.size(); t++) {
            RampStep step = steps.get(t);
            UnitSwitch now = switches.get(t);
            double riseMw = step.minimumRiseMw();
            if (step.upMw() < intervals.get(t).offeredEnergyMw() + Math.max(0, riseMw)) {
                change(program, intervals, t)
                        .plus(riseMw - step.upMw(), now.online())
                        .plus(-riseMw, now.starts())
                        .atMost(initialMw(steps, t));
            }
            if (step.downMw()
                    < (t == 0 ? initialMw(steps, t) : intervals.get(t - 1).offeredEnergyMw()) + Math.max(0, -riseMw)) {
                Row row =
                        change(program, intervals, t).plus(riseMw, now.online()).plus(-riseMw, now.starts());
                if (t == 0) {
                    row.atLeast(initialMw(steps, t) - step.downMw());
                } else {
                    row.plus(step.downMw(), switches.get(t - 1).online()).atLeast(0);
                }
            }
        }
    }

    /** Only before the first interval is p a constant. */
    private static double initialMw(List<RampStep> steps, int t) {
        return t == 0 ? steps.get(0).from().lowestMw() : 0;
    }

    private static Row change(LinearProgram program, List<ResourceLimits> intervals, int t) {
        Row row = program.row();
        intervals.get(t).energy().forEach(row::plus);
        if (t > 0) {
            intervals.get(t - 1).energy().forEach(row::minus);
        }
        return row;
    }

    /** What a MW more in the interval would cost in the others, by using ramp on the way in and on the way out. */
    double costOfEnergy(int t) {
        return dual(t + 1) - dual(t);
    }

    private double dual(int t) {
        Row row = t < into.size() ? into.get(t) : null;
        return row == null ? 0 : row.dual();
    }
}
