package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.offer.Supply;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** A first commitment and a first bound, from each interval's merit order on one bus. It needs no solver, so every search has an answer. */
final class MeritOrder {

    /** Capacity is committed to this multiple of load and reserves, since ramps and interfaces strand some. */
    private static final double MARGIN = 1.05;

    /** Low, so that one interval in which a unit is needed outweighs many that its minimum times add. */
    private static final double THRESHOLD = 0.05;

    /**
     * What one resource offers in one interval.
     *
     * @param unit its place among the units, or −1 if it runs regardless
     */
    private record Offered(int unit, Supply supply, double dollarsAtMinimum) {

        double capacityMw() {
            return supply.minMw()
                    + supply.energy().stream().mapToDouble(Supply.Block::mw).sum();
        }

        double averagePrice() {
            return (dollarsAtMinimum + supply.energyCost(capacityMw())) / Math.max(capacityMw(), 1e-3);
        }

        /** The least that an hour can cost it, net of being paid that price. */
        double leastNetCost(double price) {
            double running = dollarsAtMinimum
                    - price * supply.minMw()
                    + supply.energy().stream()
                            .mapToDouble(block -> Math.min(0, block.price() - price) * block.mw())
                            .sum();
            return unit < 0 ? running : Math.min(0, running);
        }
    }

    private final CommitmentProblem problem;
    private final double[][] needed;
    private double boundDollars;

    MeritOrder(CommitmentProblem problem) {
        this.problem = problem;
        List<IntervalProblem> intervals = problem.market().intervals();
        needed = new double[problem.units().size()][intervals.size()];
        for (int t = 0; t < intervals.size(); t++) {
            List<Offered> offers = offers(t);
            markNeeded(offers, t);
            boundDollars += intervals.get(t).hours() * boundForAnHour(offers, loadMw(intervals.get(t)));
        }
    }

    List<BitSet> online() {
        return IntStream.range(0, needed.length)
                .mapToObj(unit -> problem.units().get(unit).nearest(needed[unit], THRESHOLD))
                .toList();
    }

    /** No commitment costs less. It leaves out starts, reserves and every limit but capacity. */
    double boundDollars() {
        return boundDollars;
    }

    /** Those that run regardless first, and then the units from the cheapest. */
    private List<Offered> offers(int t) {
        MarketProblem market = problem.market();
        List<Offered> offers = new ArrayList<>();
        market.intervals().get(t).supplies().stream()
                .filter(supply -> !market.units().containsKey(supply.name()))
                .forEach(supply -> offers.add(new Offered(-1, supply, 0)));
        for (int i = 0; i < problem.units().size(); i++) {
            StatusPaths unit = problem.units().get(i);
            Boolean forced = unit.terms().forced().get(t);
            if (forced == null || forced) {
                offers.add(new Offered(
                        forced == null ? i : -1,
                        Supply.of(unit.state(t, true), market.market(), market.rules()),
                        unit.terms().dollarsPerHour().get(t)));
            }
        }
        offers.sort(
                Comparator.comparingDouble(offer -> offer.unit < 0 ? Double.NEGATIVE_INFINITY : offer.averagePrice()));
        return offers;
    }

    /** A unit is needed an interval early and late too, as it can give little while starting or stopping. */
    private void markNeeded(List<Offered> offers, int t) {
        IntervalProblem interval = problem.market().intervals().get(t);
        double reserveMw = interval.reserves().stream()
                .mapToDouble(constraint -> constraint.curve().requirementMw())
                .max()
                .orElse(0);
        double neededMw =
                MARGIN * (loadMw(interval) + reserveMw + interval.regulation().requirementMw());
        for (Offered offer : offers) {
            if (offer.unit >= 0 && neededMw > 0) {
                Arrays.fill(needed[offer.unit], Math.max(0, t - 1), Math.min(needed[offer.unit].length, t + 2), 1);
            }
            neededMw -= offer.capacityMw();
        }
    }

    private static double loadMw(IntervalProblem interval) {
        return interval.loadMw().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** Any price up to the load shed price gives a Lagrangian bound. That is concave in the price, so its peak is easily found. */
    private double boundForAnHour(List<Offered> offers, double loadMw) {
        double most = problem.market().rules().loadShedPrice();
        return new BrentOptimizer(1e-6, 1e-4)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(price -> price * loadMw
                                + offers.stream()
                                        .mapToDouble(offer -> offer.leastNetCost(price))
                                        .sum()),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-most, most))
                .getValue();
    }
}
