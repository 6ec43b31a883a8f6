package org.headroom.market.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.Perturbations.Rank;
import org.headroom.market.offer.Supply;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;

/**
 * Energy balance at each bus, whose dual is the LBMP. Shedding and surplus are priced rather than forbidden, so every
 * interval has a solution.
 *
 * <pre>
 * Σ energy blocks + flows in − flows out + shed − surplus = load − Σ minimum output
 * </pre>
 */
final class EnergyBalance implements IntervalConstraints {

    /** The slacks are for pricing alone: one supplies, and the other absorbs. */
    private record Bus(
            List<Zone> zones, Row balance, Variable shed, Variable surplus, Variable slackIn, Variable slackOut) {}

    private final double loadShedPrice;
    private final Set<String> units;
    private final List<Bus> buses = new ArrayList<>();
    private final Map<Zone, Bus> busOfZone = new EnumMap<>(Zone.class);
    private List<Supply> supplies = List.of();

    /** The units' minimum output is a variable's, and is not taken off the load. */
    EnergyBalance(LinearProgram program, boolean oneBus, double loadShedPrice, Set<String> units) {
        this.loadShedPrice = loadShedPrice;
        this.units = units;
        for (List<Zone> zones :
                oneBus ? List.of(Zone.ALL) : Zone.ALL.stream().map(List::of).toList()) {
            Bus bus = new Bus(
                    zones,
                    program.couplingRow(),
                    program.variable(),
                    program.variable(),
                    program.variable(),
                    program.variable());
            bus.balance.plus(bus.shed).minus(bus.surplus).plus(bus.slackIn).minus(bus.slackOut);
            buses.add(bus);
            zones.forEach(zone -> busOfZone.put(zone, bus));
        }
    }

    void supply(Zone zone, double mw, Variable each) {
        bus(zone).balance.plus(mw, each);
    }

    @Override
    public void update(IntervalProblem problem, Pass pass) {
        supplies = problem.supplies();
        double[] minimumMw = new double[Zone.ALL.size()];
        supplies.forEach(
                supply -> minimumMw[supply.zone().ordinal()] += units.contains(supply.name()) ? 0 : supply.minMw());
        for (Bus bus : buses) {
            double price = pass.cost(loadShedPrice, Perturbations.tieBreakingCost(Rank.SHORTAGE, bus.zones.toString()));
            bus.shed.set(Double.POSITIVE_INFINITY, price);
            bus.surplus.set(Double.POSITIVE_INFINITY, price);
            bus.slackIn.set(0, 0);
            bus.slackOut.set(0, 0);
            bus.balance.equalTo(bus.zones.stream()
                    .mapToDouble(zone ->
                            pass.demand(problem.loadIn(zone), Perturbations.ofLoad(zone)) - minimumMw[zone.ordinal()])
                    .sum());
        }
    }

    /** A balance that is met, and yet priced as if it were not, gets slacks at the price of its most expensive scheduled block. */
    @Override
    public boolean relievePenalties(Dispatch dispatch) {
        boolean any = false;
        for (Bus bus : buses) {
            if (bus.slackIn.limit() == 0
                    && Math.abs(bus.balance.dual()) > loadShedPrice - PriceRule.PRICE_TOLERANCE
                    && Quantities.round(bus.shed.value() + bus.surplus.value()) == 0) {
                double price = highestScheduledOffer(bus, dispatch.schedules());
                double mw = Perturbations.slackOfEnergy(bus.zones.toString());
                bus.slackIn.set(mw, price);
                bus.slackOut.set(mw, -price);
                any = true;
            }
        }
        return any;
    }

    private double highestScheduledOffer(Bus bus, Schedules schedules) {
        return IntStream.range(0, supplies.size())
                .filter(i -> bus.zones.contains(supplies.get(i).zone()))
                .mapToObj(i -> supplies.get(i).priceOfLastMw(schedules.mw(i, MarketProduct.ENERGY)))
                .flatMapToDouble(OptionalDouble::stream)
                .max()
                .orElse(0);
    }

    double lbmp(Zone zone) {
        return bus(zone).balance.dual();
    }

    /** On one bus, zones share the shedding in proportion to their load, of those whose load is above zero. */
    Map<Zone, Double> shedMw(IntervalProblem problem) {
        Map<Zone, Double> shed = new EnumMap<>(Zone.class);
        ToDoubleFunction<Zone> loadMw = zone -> Math.max(0, problem.loadIn(zone));
        for (Bus bus : buses) {
            double totalMw = bus.zones.stream().mapToDouble(loadMw).sum();
            for (Zone zone : bus.zones) {
                double share = totalMw == 0 ? 1.0 / bus.zones.size() : loadMw.applyAsDouble(zone) / totalMw;
                double mw = Quantities.round(bus.shed.value() * share);
                if (mw > 0) {
                    shed.put(zone, mw);
                }
            }
        }
        return shed;
    }

    double totalShedMw() {
        return buses.stream().mapToDouble(bus -> bus.shed.value()).sum();
    }

    double surplusMw() {
        return Quantities.round(
                buses.stream().mapToDouble(bus -> bus.surplus.value()).sum());
    }

    private Bus bus(Zone zone) {
        return requireNonNull(busOfZone.get(zone));
    }
}
