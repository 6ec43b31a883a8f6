package org.headroom.capacity.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.DoubleStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.PeakShares;
import org.headroom.capacity.cost.Areas;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * What is to be solved.
 *
 * @param floorsMw each locality's least requirement; zero where it has no floor or floors are off
 */
public record LcrProblem(
        PowerSystem system,
        SystemModel model,
        Areas areas,
        @Nullable Map<String, Double> shiftWeights,
        List<Double> floorsMw,
        LoleIndex index,
        Precision precision) {

    /** Checks that the parts fit each other, which needs no simulation. */
    public static LcrProblem of(
            PowerSystem system,
            Areas areas,
            @Nullable Map<String, Double> shiftWeights,
            boolean floors,
            LoleIndex index,
            Precision precision) {
        if (areas.count() == 0) {
            throw new InvalidValueException("localities", "There is nothing to choose. Give at least one locality.");
        }
        List<Double> floorsMw = areas.localities().stream()
                .map(it -> floors ? it.lowestLcr() * it.peakLoadMw() : 0)
                .toList();
        LcrProblem problem =
                new LcrProblem(system, new SystemModel(system), areas, shiftWeights, floorsMw, index, precision);
        if (areas.irmIsFree() && !areas.fit(problem.lowest())) {
            throw new InvalidValueException(
                    "localities",
                    "The floors add up to more than the state holds at any IRM. Check each floor and peakLoadMw.");
        }
        problem.reliability(Runnable::run);
        return problem;
    }

    double limit() {
        return precision.limit();
    }

    CapacityShift shift() {
        return new CapacityShift(system, model, areas, shiftWeights);
    }

    public LoleFunction reliability(Executor executor) {
        return new LoleFunction(model, shift(), index, executor);
    }

    double[] lowest() {
        return areas.raisedToFit(Box.each(
                areas.variables(),
                i -> i < areas.count() ? floorsMw.get(i) : (1 + PeakShares.MIN_IRM) * areas.peakLoadMw(i)));
    }

    /** Only of use if the lowest requirements {@link Areas#fit}. */
    Box domain() {
        return new Box(lowest(), Box.each(areas.variables(), any -> areas.maxMw()));
    }

    /** The point, raised to the floors and then drawn toward them until the state can hold it. */
    double[] allowed(double[] point) {
        double[] lowest = lowest();
        double[] raised = areas.raisedToFit(Box.each(point.length, i -> Math.max(point[i], lowest[i])));
        return DoubleStream.iterate(1, share -> share > 0.01, share -> share * 0.9)
                .mapToObj(share -> Box.each(point.length, i -> lowest[i] + share * (raised[i] - lowest[i])))
                .filter(areas::fit)
                .findFirst()
                .orElse(lowest);
    }

    LcrProblem withAreas(Areas others) {
        return new LcrProblem(system, model, others, shiftWeights, floorsMw, index, precision);
    }

    LcrProblem withFloorsScaledBy(double share) {
        return new LcrProblem(
                system,
                model,
                areas,
                shiftWeights,
                floorsMw.stream().map(mw -> mw * share).toList(),
                index,
                precision);
    }

    LcrProblem withoutFloor(int locality) {
        List<Double> others = new ArrayList<>(floorsMw);
        others.set(locality, 0.0);
        return new LcrProblem(system, model, areas, shiftWeights, others, index, precision);
    }
}
