package org.headroom.market.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.market.MarketProduct;
import org.headroom.market.offer.Resource;
import org.headroom.market.rules.Rules;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;
import org.jspecify.annotations.Nullable;

/** One resource's variables in every interval, in time order, on which the {@link LinkingConstraints} are built. */
final class ResourceTimeline {

    /** A unit's terms, and the variables of its status in each interval. */
    record Unit(UnitTerms terms, List<StatusVariables> switches) {}

    private record Term(Row row, LinkCosts coefficients) {}

    private final LinearProgram program;
    private final MarketProblem market;
    private final List<IntervalModel> intervals;
    private final int position;
    private final List<RampStep> rampSteps;
    private final @Nullable Unit unit;
    private final List<List<Term>> terms;
    private final List<ChargingMode> chargingChoices = new ArrayList<>();

    ResourceTimeline(LinearProgram program, MarketProblem market, List<IntervalModel> intervals, int position) {
        this.program = program;
        this.market = market;
        this.intervals = intervals;
        this.position = position;
        this.rampSteps = base().ramp() == null ? List.of() : RampStep.of(market.intervals(), position, base());
        this.terms = Stream.<List<Term>>generate(() -> new ArrayList<>(2))
                .limit(size())
                .toList();
        UnitTerms given = market.units().get(base().name());
        this.unit = given == null
                ? null
                : new Unit(
                        given,
                        IntStream.range(0, size())
                                .mapToObj(t -> StatusVariables.of(program, given, t, hours(t)))
                                .toList());
    }

    int size() {
        return intervals.size();
    }

    Resource base() {
        return market.base().get(position);
    }

    Rules rules() {
        return market.rules();
    }

    Instant start(int t) {
        return market.intervals().get(t).start();
    }

    double hours(int t) {
        return market.intervals().get(t).hours();
    }

    /** While online, if it is a unit. */
    ResourceLimits at(int t) {
        return intervals.get(t).resource(position);
    }

    @Nullable
    ResourceLimits offlineAt(int t) {
        return intervals.get(t).offlineUnit(position);
    }

    EnergyBalance balanceAt(int t) {
        return intervals.get(t).balance();
    }

    /** One into each interval, or none if it has no ramp. */
    List<RampStep> rampSteps() {
        return rampSteps;
    }

    /** Absent if its status is given. */
    @Nullable
    Unit unit() {
        return unit;
    }

    List<ChargingMode> chargingChoices() {
        return chargingChoices;
    }

    LinkRow row() {
        return new LinkRow();
    }

    /** From the duals of the rows that its variables are in. */
    LinkCosts costsIn(int t) {
        double energy = 0;
        double regulation = 0;
        double reserve = 0;
        for (Term term : terms.get(t)) {
            double price = -term.row.dual() / hours(t);
            energy += price * term.coefficients.energy();
            regulation += price * term.coefficients.regulation();
            reserve += price * term.coefficients.reserve();
        }
        return new LinkCosts(energy, regulation, reserve);
    }

    /** A row over the resource's variables, whose dual goes into the explanation of its prices. */
    final class LinkRow {

        private final Row row = program.row();
        private double constant;

        LinkRow aboveMinimum(int t, double coefficient) {
            at(t).energy().forEach(block -> row.plus(coefficient, block.variable()));
            terms.get(t).add(new Term(row, new LinkCosts(coefficient, 0, 0)));
            return this;
        }

        /** Its whole output, with its minimum. */
        LinkRow output(int t, double coefficient) {
            double minimum = coefficient * at(t).supply().minMw();
            if (unit == null) {
                constant += minimum;
            } else {
                row.plus(minimum, unit.switches.get(t).online());
            }
            return aboveMinimum(t, coefficient);
        }

        LinkRow reserves(int t, double coefficient) {
            return services(t, new LinkCosts(0, 0, coefficient));
        }

        LinkRow regulationAndReserves(int t) {
            return services(t, new LinkCosts(0, 1, 1));
        }

        private LinkRow services(int t, LinkCosts coefficients) {
            for (ResourceLimits.Sale sale : at(t).services()) {
                row.plus(
                        sale.product() == MarketProduct.REGULATION ? coefficients.regulation() : coefficients.reserve(),
                        sale.variable());
            }
            terms.get(t).add(new Term(row, coefficients));
            return this;
        }

        LinkRow plus(double coefficient, Variable variable) {
            row.plus(coefficient, variable);
            return this;
        }

        void between(double lower, double upper) {
            row.between(lower - constant, upper - constant);
        }

        void atMost(double upper) {
            between(Double.NEGATIVE_INFINITY, upper);
        }

        void atLeast(double lower) {
            between(lower, Double.POSITIVE_INFINITY);
        }
    }
}
