package org.headroom.market.model;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headroom.market.offer.Supply;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;

/**
 * Scales a unit's minimum, its headroom and each of its offers by whether it is online, and cuts them to its start and stop limits. Doing so for
 * each energy block, as Knueven, Ostrowski and Watson do, changes no integer solution and cuts fractional ones off.
 *
 * <pre>
 * sum(t) ≤ limit·online(t) − (limit − limit in a start)·starts(t) − (limit − limit before a stop)·stops(t+1)
 * </pre>
 */
final class StatusLimits implements LinkingConstraints {

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** A limit above the minimum, and what it is in the first and the last interval online. */
    private record Limit(double mw, double startingMw, double stoppingMw) {

        Limit {
            startingMw = Math.max(0, Math.min(mw, startingMw));
            stoppingMw = Math.max(0, Math.min(mw, stoppingMw));
        }

        boolean isTighterThan(Limit other) {
            return mw < other.mw || startingMw < other.startingMw || stoppingMw < other.stoppingMw;
        }
    }

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        ResourceTimeline.Unit unit = resource.unit();
        if (unit != null) {
            IntStream.range(0, resource.size()).forEach(t -> addInterval(program, resource, unit, t));
        }
    }

    private static void addInterval(
            LinearProgram program, ResourceTimeline resource, ResourceTimeline.Unit unit, int t) {
        ResourceLimits online = resource.at(t);
        Supply supply = online.supply();
        List<RampStep> steps = resource.rampSteps();
        RampStep.Transition start =
                steps.isEmpty() ? RampStep.Transition.FREE : steps.get(t).start();
        RampStep.Transition stop = t + 1 < steps.size() ? steps.get(t + 1).stop() : RampStep.Transition.FREE;
        resource.balanceAt(t)
                .supply(supply.zone(), supply.minMw(), unit.switches().get(t).online());

        Limit headroom = new Limit(supply.headroomMw(), start.headroomMw(), stop.headroomMw());
        boolean needsHeadroomRow = ResourceLimits.canExceedHeadroom(supply)
                || Math.min(headroom.startingMw, headroom.stoppingMw) < headroom.mw;
        if (needsHeadroomRow) {
            add(() -> online.sumOfSales(program), headroom, resource, unit, t);
        }
        double fromMw = 0;
        for (ResourceLimits.Sale block : online.energy()) {
            Limit limit = new Limit(block.variable().limit(), start.energyMw() - fromMw, stop.energyMw() - fromMw);
            if (!needsHeadroomRow || limit.isTighterThan(headroom)) {
                add(() -> program.row().plus(block.variable()), limit, resource, unit, t);
            }
            fromMw += limit.mw;
        }
        for (ResourceLimits.Sale service : online.services()) {
            if (!needsHeadroomRow || service.variable().limit() < headroom.mw) {
                add(
                        () -> program.row().plus(service.variable()),
                        new Limit(service.variable().limit(), UNLIMITED, UNLIMITED),
                        resource,
                        unit,
                        t);
            }
        }
    }

    private static void add(
            Supplier<Row> sum, Limit limit, ResourceTimeline resource, ResourceTimeline.Unit unit, int t) {
        boolean isLast = t + 1 == resource.size();
        double startCutMw = limit.mw - limit.startingMw;
        double stopCutMw = isLast ? 0 : limit.mw - limit.stoppingMw;
        BiConsumer<Double, Double> addRow = (ifStarting, ifStopping) -> {
            StatusVariables now = unit.switches().get(t);
            Row row = sum.get().plus(-limit.mw, now.online()).plus(ifStarting, now.starts());
            (isLast ? row : row.plus(ifStopping, unit.switches().get(t + 1).stops())).atMost(0);
        };
        if (Math.min(startCutMw, stopCutMw) == 0
                || resource.start(t).plus(unit.terms().minUp()).isAfter(resource.start(t + 1))) {
            addRow.accept(startCutMw, stopCutMw);
        } else {
            // It may run for this one interval, and the two cuts must not then add up.
            addRow.accept(startCutMw, Math.max(0, stopCutMw - startCutMw));
            addRow.accept(Math.max(0, startCutMw - stopCutMw), stopCutMw);
        }
    }
}
