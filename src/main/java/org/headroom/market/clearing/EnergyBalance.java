package org.headroom.market.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.Nudges.Rank;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Row;
import org.headroom.market.solver.LinearProgram.Variable;

/**
 * Energy balance at each bus, whose dual is the LBMP. Shedding and surplus are priced rather than forbidden, so every
 * interval has a solution.
 *
 * <pre>
 * Σ energy blocks + flows in − flows out + shed − surplus = load − Σ minimum output
 * flow one way ≤ that way's limit + overload
 * </pre>
 */
final class EnergyBalance {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private record Bus(List<Zone> zones, Row balance, Variable shed, Variable surplus) {}

    private record Path(ZonalInterface limits, List<Variable> forward, List<Variable> reverse) {}

    private final LinearProgram program;
    private final List<Consumer<Pass>> costs = new ArrayList<>();
    private final List<Bus> buses = new ArrayList<>();
    private final Map<Zone, Bus> busOfZone = new EnumMap<>(Zone.class);
    private final List<Path> paths = new ArrayList<>();

    EnergyBalance(LinearProgram program, List<ZonalInterface> interfaces, double loadShedPrice) {
        this.program = program;
        for (List<Zone> zones : interfaces.isEmpty()
                ? List.of(Zone.ALL)
                : Zone.ALL.stream().map(List::of).toList()) {
            double nudge = Nudges.price(Rank.SHORTAGE, zones.toString());
            Variable shed = variable(UNLIMITED, loadShedPrice, nudge);
            Variable surplus = variable(UNLIMITED, loadShedPrice, nudge);
            Bus bus = new Bus(zones, program.row().plus(shed).minus(surplus), shed, surplus);
            buses.add(bus);
            zones.forEach(zone -> busOfZone.put(zone, bus));
        }
        for (ZonalInterface path : interfaces.stream()
                .sorted(Comparator.comparing(ZonalInterface::name))
                .toList()) {
            paths.add(new Path(
                    path,
                    flow(path, path.from(), path.to(), path.forwardMw()),
                    flow(path, path.to(), path.from(), path.reverseMw())));
        }
    }

    /** Each direction has its own variables, so that the nudge on them keeps power from going round a loop. */
    private List<Variable> flow(ZonalInterface path, Zone from, Zone to, double limitMw) {
        double nudge = Nudges.price(Rank.FLOW, path.name());
        List<Variable> parts = new ArrayList<>(List.of(variable(limitMw, 0, nudge)));
        if (path.overloadPrice() != null) {
            parts.add(variable(UNLIMITED, path.overloadPrice(), 2 * nudge));
        }
        for (Variable part : parts) {
            bus(from).balance.minus(part);
            bus(to).balance.plus(part);
        }
        return parts;
    }

    private Variable variable(double limitMw, double price, double nudge) {
        Variable variable = program.variable();
        costs.add(pass -> variable.set(limitMw, pass.cost(price, nudge)));
        return variable;
    }

    void supply(Zone zone, double mw, Variable each) {
        bus(zone).balance.plus(mw, each);
    }

    void update(IntervalProblem problem, Pass pass) {
        costs.forEach(cost -> cost.accept(pass));
        double[] minimumMw = new double[Zone.ALL.size()];
        problem.supplies().forEach(supply -> minimumMw[supply.zone().ordinal()] += supply.minMw());
        for (Bus bus : buses) {
            bus.balance.equalTo(bus.zones.stream()
                    .mapToDouble(zone ->
                            pass.demand(problem.loadMw(zone), Nudges.loadHairMw(zone)) - minimumMw[zone.ordinal()])
                    .sum());
        }
    }

    double lbmp(Zone zone) {
        return bus(zone).balance.dual();
    }

    /** On one bus, zones share the shedding in proportion to their load. */
    Map<Zone, Double> shedMw(IntervalProblem problem) {
        Map<Zone, Double> shed = new EnumMap<>(Zone.class);
        for (Bus bus : buses) {
            double loadMw = bus.zones.stream().mapToDouble(problem::loadMw).sum();
            for (Zone zone : bus.zones) {
                double mw = Quantities.round(
                        bus.shed.value() * (loadMw == 0 ? 1.0 / bus.zones.size() : problem.loadMw(zone) / loadMw));
                if (mw > 0) {
                    shed.put(zone, mw);
                }
            }
        }
        return shed;
    }

    double surplusMw() {
        return Quantities.round(
                buses.stream().mapToDouble(bus -> bus.surplus.value()).sum());
    }

    /** Positive is forward. In the order of their names. */
    Map<ZonalInterface, Double> flowsMw() {
        Map<ZonalInterface, Double> flows = new LinkedHashMap<>();
        paths.forEach(path -> flows.put(path.limits, Quantities.round(sum(path.forward) - sum(path.reverse))));
        return flows;
    }

    private static double sum(List<Variable> parts) {
        return parts.stream().mapToDouble(Variable::value).sum();
    }

    private Bus bus(Zone zone) {
        return requireNonNull(busOfZone.get(zone));
    }
}
