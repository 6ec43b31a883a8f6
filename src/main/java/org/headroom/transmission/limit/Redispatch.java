package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNull;
import static org.headroom.grid.Quantities.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.solver.LinearProgram;
import org.headroom.transmission.limit.ImportLimit.OutageLimit;
import org.headroom.transmission.network.NetworkCase.Generator;

/**
 * The most that can be imported after a first outage when generation may also be moved, within the locality and within the source. It is a linear
 * program, whose rating constraints are added as they are found to be violated.
 */
final class Redispatch {
    private static final int MAX_GENERATORS_PER_SIDE = 150;
    private static final int RATINGS_PER_ROUND = 30;
    private static final double TOLERANCE_MW = 1e-5;

    /** Keeps generation still where moving it gains nothing. */
    private static final double COST_OF_MOVING = 1e-7;

    /** The transfer has no limit of its own, but a variable needs one. */
    private static final double MAX_TRANSFER_MW = Quantities.MAX_MW;

    /**
     * One direction of one branch's flow in one state. If the transfer does not count toward it, it only keeps redispatch from adding to an overload.
     *
     * @param shift the flow for each MW transferred, or zero if that does not count
     */
    private record Rating(OutageEvent contingency, int position, int direction, double shift, double marginMw) {}

    private final ContingencyModel model;
    private final List<OutageEvent> contingencies;
    private final double minShiftFactor;
    private final double maxMovedMw;
    private final List<Generator> generators = new ArrayList<>();
    private final int inLocality;

    Redispatch(Transfer transfer, ContingencyModel model, List<OutageEvent> contingencies, double maxMovedMw) {
        this.model = model;
        this.contingencies = contingencies;
        this.minShiftFactor = requireNonNull(transfer.request().minShiftFactor());
        this.maxMovedMw = maxMovedMw;
        generators.addAll(largest(transfer.generatorsIn(transfer.locality())));
        this.inLocality = generators.size();
        generators.addAll(largest(transfer.generatorsIn(transfer.source())));
    }

    private static List<Generator> largest(Stream<Generator> all) {
        return all.sorted(Comparator.comparingDouble(it -> -it.maxMw()))
                .limit(MAX_GENERATORS_PER_SIDE)
                .toList();
    }

    /** Starts from the limit with no redispatch, which must be set by a rating, and never gives less. */
    OutageLimit improve(OutageState first, OutageLimit fixed) {
        Map<Rating, double[]> ratings = new LinkedHashMap<>();
        double[] movedMw = new double[generators.size()];
        double transferMw = MAX_TRANSFER_MW;
        for (List<Rating> violated = violated(first, transferMw, movedMw);
                !ratings.keySet().containsAll(violated);
                violated = violated(first, transferMw, movedMw)) {
            violated.forEach(rating -> ratings.computeIfAbsent(rating, it -> perMwMoved(first, it)));
            transferMw = solve(first, ratings, movedMw);
        }
        double solvedMw = transferMw;
        double[] response = first.response(combined(movedMw));
        double importMw = model.importMw(first, solvedMw) + model.inward(position -> response[position]);
        ToDoubleFunction<Rating> slack =
                it -> it.marginMw - it.shift * solvedMw - dot(requireNonNull(ratings.get(it)), movedMw);
        return ratings.keySet().stream()
                .filter(it -> it.shift > 0 && importMw > fixed.importLimitMw() + TOLERANCE_MW)
                .min(Comparator.comparingDouble(slack))
                .map(it -> new OutageLimit(
                        fixed.outage(),
                        round(importMw),
                        round(solvedMw),
                        it.contingency.name(),
                        model.nameAt(it.position),
                        model.ratingMw(it.position, it.contingency),
                        round(it.shift),
                        ImportLimit.LimitCause.RATING,
                        round(Arrays.stream(movedMw).filter(mw -> mw > 0).sum())))
                .orElse(fixed);
    }

    /** The most violated ratings, up to a round's worth. */
    private List<Rating> violated(OutageState first, double transferMw, double[] movedMw) {
        double[] moved = combined(movedMw);
        double noImportMw = model.transferMw(first, 0);
        Map<Rating, Double> excessMw = new LinkedHashMap<>();
        for (OutageEvent contingency : contingencies) {
            OutageState state = first.afterSecond(contingency);
            double[] stillMoved = moved;
            for (int i = 0; i < movedMw.length; i++) {
                if (movedMw[i] != 0 && state.hasLost(generators.get(i))) {
                    stillMoved = Vectors.plus(stillMoved, -movedMw[i], model.raising(generators.get(i)));
                }
            }
            double[] added = state.response(stillMoved);
            for (int position = 0; position < model.monitoredCount(); position++) {
                for (int direction = -1; direction <= 1; direction += 2) {
                    double shift = direction * state.limitingShift(position, contingency, first, minShiftFactor);
                    boolean counts = shift > 0;
                    double marginMw = model.ratingMw(position, contingency)
                            - direction * state.flowMw(position, counts ? 0 : noImportMw);
                    double excess = direction * added[position]
                            + (counts ? shift * transferMw - marginMw : -Math.max(0, marginMw));
                    if (excess > TOLERANCE_MW && !state.hasTripped(model.branchAt(position))) {
                        excessMw.put(
                                new Rating(
                                        contingency,
                                        position,
                                        direction,
                                        counts ? shift : 0,
                                        counts ? marginMw : Math.max(0, marginMw)),
                                excess);
                    }
                }
            }
        }
        return excessMw.entrySet().stream()
                .sorted(Map.Entry.<Rating, Double>comparingByValue().reversed())
                .limit(RATINGS_PER_ROUND)
                .map(Map.Entry::getKey)
                .toList();
    }

    private double[] perMwMoved(OutageState first, Rating rating) {
        OutageState state = first.afterSecond(rating.contingency);
        return generators.stream()
                .mapToDouble(it ->
                        state.hasLost(it) ? 0 : rating.direction * state.response(model.raising(it))[rating.position])
                .toArray();
    }

    /** Fills in the MW moved, and gives the transfer. */
    private double solve(OutageState first, Map<Rating, double[]> ratings, double[] movedMw) {
        try (LinearProgram program = new LinearProgram()) {
            double importPerMw = model.inward(first::shiftFactor);
            LinearProgram.Variable more = program.variable().set(MAX_TRANSFER_MW, -importPerMw);
            LinearProgram.Variable less = program.variable().set(Double.POSITIVE_INFINITY, importPerMw);
            List<LinearProgram.Variable> up = new ArrayList<>();
            List<LinearProgram.Variable> down = new ArrayList<>();
            List<LinearProgram.Row> balances = List.of(program.row(), program.row());
            LinearProgram.Row total = program.row();
            for (int i = 0; i < generators.size(); i++) {
                Generator it = generators.get(i);
                double[] response = first.response(model.raising(it));
                double gain = model.inward(position -> response[position]);
                boolean runs = !first.hasLost(it);
                up.add(program.variable().set(runs ? Math.max(0, it.maxMw() - it.mw()) : 0, COST_OF_MOVING - gain));
                down.add(program.variable()
                        .set(runs ? Math.max(0, it.mw() - Math.max(0, it.minMw())) : 0, COST_OF_MOVING + gain));
                balances.get(i < inLocality ? 0 : 1).plus(up.get(i)).minus(down.get(i));
                total.plus(up.get(i));
            }
            balances.forEach(balance -> balance.equalTo(0));
            total.atMost(maxMovedMw);
            ratings.forEach((rating, perMw) -> {
                LinearProgram.Row row = program.row().plus(rating.shift, more).plus(-rating.shift, less);
                IntStream.range(0, perMw.length)
                        .filter(i -> Math.abs(perMw[i]) > 1e-10)
                        .forEach(i -> row.plus(perMw[i], up.get(i)).plus(-perMw[i], down.get(i)));
                row.atMost(rating.marginMw);
            });
            program.solve();
            Arrays.setAll(movedMw, i -> up.get(i).value() - down.get(i).value());
            return more.value() - less.value();
        }
    }

    /** What the moves add to each of the model's branches when intact. */
    private double[] combined(double[] movedMw) {
        double[] flows = new double[model.size()];
        for (int i = 0; i < movedMw.length; i++) {
            flows = movedMw[i] == 0 ? flows : Vectors.plus(flows, movedMw[i], model.raising(generators.get(i)));
        }
        return flows;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
