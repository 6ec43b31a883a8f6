package org.headroom.market.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;
import org.headroom.market.pricing.ShadowPrice;
import org.headroom.market.rules.Rules;
import org.headroom.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/** One interval's part of the program. It may be built for several intervals, and then serves each in turn. */
final class IntervalModel {

    /** Where a resource's variables go. */
    record Markets(EnergyBalance balance, ReserveTotals reserves, DemandCurveRow regulation) {}

    private final EnergyBalance balance;
    private final InterfaceFlows flows;
    private final RequirementRows requirements;
    private final VollPriceCap ceiling;
    private final List<ReserveCap> caps = new ArrayList<>();
    private final List<IntervalConstraints> families = new ArrayList<>();
    private final Markets markets;
    private final Set<String> units;

    /** A unit's are those of its online state. */
    private final List<ResourceLimits> resources = new ArrayList<>();

    /** Only while they are offline, and so only for units that can then supply reserve. */
    private final Map<Integer, ResourceLimits> offlineUnits = new HashMap<>();

    private IntervalProblem problem;

    /** Units are the resources whose status is a variable. With any, it serves one interval only. */
    IntervalModel(LinearProgram program, List<IntervalProblem> problems, MarketProblem market) {
        Rules rules = market.rules();
        problem = problems.get(0);
        units = market.units().keySet();
        boolean oneBus = problem.interfaces().isEmpty();
        balance = new EnergyBalance(program, oneBus, rules.loadShedPrice(), units);
        flows = new InterfaceFlows(program, problem.interfaces(), balance);
        ReserveTotals totals = new ReserveTotals(program);
        requirements = new RequirementRows(program, problems, totals);
        ceiling = new VollPriceCap(program, problem, rules, requirements, totals);
        caps.add(new ReserveCap(program, Region.NYCA, false, totals));
        if (rules.optionsOrDefaults().capsLongIsland()) {
            caps.add(new ReserveCap(program, Region.LI, true, totals));
        }
        markets = new Markets(balance, totals, requirements.regulation());
        boolean sharesTies = rules.optionsOrDefaults().sharesTies() && units.isEmpty();
        for (int i = 0; i < problem.resources().size(); i++) {
            String name = problem.resources().get(i).name();
            if (units.contains(name)) {
                addUnit(program, i, market);
            } else {
                List<Supply> states = states(problems, i);
                resources.add(new ResourceLimits(program, states, sharesTies ? "" : name, markets)
                        .withinHeadroom(program, states));
            }
        }
        families.addAll(List.of(balance, flows, requirements, ceiling));
        families.addAll(caps);
        if (sharesTies) {
            families.add(new ProRataSharing(program, resources, oneBus));
        }
    }

    /** The resource's supply in the first interval, and at each change. */
    private static List<Supply> states(List<IntervalProblem> problems, int resource) {
        List<Supply> states = new ArrayList<>();
        for (IntervalProblem problem : problems) {
            Supply supply = problem.supplies().get(resource);
            if (states.isEmpty() || !Objects.equals(supply, states.get(states.size() - 1))) {
                states.add(supply);
            }
        }
        return states;
    }

    /** A unit has separate variables for its online and offline states. */
    private void addUnit(LinearProgram program, int position, MarketProblem market) {
        for (Resource.Status status : Resource.Status.values()) {
            Supply supply = Supply.of(problem.resources().get(position).with(status), market.market(), market.rules());
            ResourceLimits limits = new ResourceLimits(program, List.of(supply), supply.name(), markets);
            limits.update(supply, Pass.EXACT);
            if (status == Resource.Status.ONLINE) {
                resources.add(limits);
            } else if (!limits.services().isEmpty()) {
                offlineUnits.put(position, limits);
            }
        }
    }

    ResourceLimits resource(int position) {
        return resources.get(position);
    }

    @Nullable
    ResourceLimits offlineUnit(int position) {
        return offlineUnits.get(position);
    }

    EnergyBalance balance() {
        return balance;
    }

    ReserveCap statewideCap() {
        return caps.get(0);
    }

    void update(IntervalProblem next, Pass pass) {
        problem = next;
        for (int i = 0; i < resources.size(); i++) {
            Supply supply = problem.supplies().get(i);
            if (!units.contains(supply.name())) {
                resources.get(i).update(supply, pass);
            }
        }
        families.forEach(family -> family.update(problem, pass));
    }

    boolean relievePenalties(Dispatch dispatch) {
        boolean any = false;
        for (IntervalConstraints family : families) {
            any |= family.relievePenalties(dispatch);
        }
        return any;
    }

    /** Of energy, regulation and each reserve. */
    double[] shortagesMw() {
        return DoubleStream.concat(
                        DoubleStream.of(
                                balance.totalShedMw(),
                                balance.surplusMw(),
                                requirements.regulation().shortageMw()),
                        problem.reserves().stream()
                                .mapToDouble(constraint ->
                                        requirements.reserve(constraint).shortageMw()))
                .toArray();
    }

    Dispatch dispatch() {
        return new Dispatch(
                Schedules.of(
                        resources.size(),
                        (resource, product) ->
                                Quantities.round(resources.get(resource).scheduledMw(product))),
                requirements.regulation().shortageMw(),
                problem.reserves().stream()
                        .map(constraint -> requirements.reserve(constraint).shortageMw())
                        .toList(),
                balance.shedMw(problem),
                balance.surplusMw(),
                flows.flowsMw(problem));
    }

    Duals duals(Map<Integer, LinkCosts> linkCosts) {
        Map<Region, Double> capPrices = new EnumMap<>(Region.class);
        caps.stream()
                .filter(cap -> cap.shadowPrice() > 0)
                .forEach(cap -> capPrices.put(cap.region(), cap.shadowPrice()));
        return new Duals(
                ReserveMatrix.byKey(Zone.ALL, zone -> Quantities.round(balance.lbmp(zone))),
                requirements.regulation().shadowPrice(),
                problem.reserves().stream()
                        .map(constraint -> new ShadowPrice(
                                constraint,
                                Quantities.round(
                                        requirements.reserve(constraint).shadowPrice()
                                                + ceiling.shadowPrice(constraint))))
                        .toList(),
                capPrices,
                linkCosts);
    }
}
