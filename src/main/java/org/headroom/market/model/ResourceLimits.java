package org.headroom.market.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.Perturbations.Rank;
import org.headroom.market.offer.Supply;
import org.headroom.market.offer.Supply.Block;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One resource's variables in one interval, and the limits that tie them together, with energy counted from its minimum.
 *
 * <pre>
 * Σ energy blocks + regulation + Σ reserves ≤ headroom
 * Σ energy blocks − regulation ≥ 0
 * </pre>
 */
final class ResourceLimits {

    /** A variable for one thing that the resource sells. */
    record Sale(MarketProduct product, Variable variable, double tieBreakingCost) {

        void offer(Block block, Pass pass) {
            variable.set(block.mw(), pass.cost(block.price(), tieBreakingCost));
        }
    }

    private final List<Sale> energy = new ArrayList<>();

    /** Regulation and reserves. */
    private final List<Sale> services = new ArrayList<>();

    private @Nullable Row capacity;
    private Supply supply;

    /**
     * Builds only what the resource needs in at least one of its states, which keeps the program small. Ties go by the name given.
     */
    ResourceLimits(LinearProgram program, List<Supply> states, String tieBreakingName, IntervalModel.Markets markets) {
        supply = states.get(0);
        Zone zone = supply.zone();
        int blocks =
                states.stream().mapToInt(state -> state.energy().size()).max().orElseThrow();
        for (int i = 0; i < blocks; i++) {
            energy.add(sale(program, MarketProduct.ENERGY, tieBreakingName));
            markets.balance().supply(zone, 1, energy.get(i).variable);
        }
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (states.stream().anyMatch(state -> state.reserve(product).mw() > 0)) {
                Sale reserve = sale(program, MarketProduct.of(product), tieBreakingName);
                markets.reserves().supply(zone, product, reserve.variable);
                services.add(reserve);
            }
        }
        if (states.stream().anyMatch(state -> state.regulation().mw() > 0)) {
            Sale regulation = sale(program, MarketProduct.REGULATION, tieBreakingName);
            markets.regulation().supply(regulation.variable);
            services.add(regulation);
            Row floor = program.row().minus(regulation.variable);
            energy.forEach(block -> floor.plus(block.variable));
            floor.atLeast(0);
        }
    }

    private static Sale sale(LinearProgram program, MarketProduct product, String name) {
        return new Sale(product, program.variable(), Perturbations.tieBreakingCost(Rank.valueOf(product.name()), name));
    }

    /** For a resource whose status is given. {@link StatusLimits} does this for the others. */
    ResourceLimits withinHeadroom(LinearProgram program, List<Supply> states) {
        capacity = states.stream().anyMatch(ResourceLimits::canExceedHeadroom) ? sumOfSales(program) : null;
        return this;
    }

    static boolean canExceedHeadroom(Supply state) {
        double totalMw = Stream.concat(state.energy().stream(), state.reserves().stream())
                .mapToDouble(Block::mw)
                .sum();
        return totalMw + state.regulation().mw() > state.headroomMw();
    }

    Row sumOfSales(LinearProgram program) {
        Row row = program.row();
        energy.forEach(sale -> row.plus(sale.variable));
        services.forEach(sale -> row.plus(sale.variable));
        return row;
    }

    void update(Supply next, Pass pass) {
        supply = next;
        for (int i = 0; i < energy.size(); i++) {
            energy.get(i).offer(i < supply.energy().size() ? supply.energy().get(i) : Block.NONE, pass);
        }
        for (Sale sale : services) {
            sale.offer(offerOf(sale), pass);
        }
        if (capacity != null) {
            capacity.atMost(supply.headroomMw());
        }
    }

    /** Of regulation or a reserve. */
    Block offerOf(Sale service) {
        return service.product == MarketProduct.REGULATION
                ? supply.regulation()
                : supply.reserve(service.product.reserve());
    }

    Supply supply() {
        return supply;
    }

    List<Sale> energy() {
        return energy;
    }

    List<Sale> services() {
        return services;
    }

    double offeredEnergyMw() {
        return supply.energy().stream().mapToDouble(Block::mw).sum();
    }

    /** The solved MW of one service. */
    double scheduledMw(MarketProduct product) {
        double mw = product == MarketProduct.ENERGY ? supply.minMw() : 0;
        for (Sale sale : product == MarketProduct.ENERGY ? energy : services) {
            mw += sale.product == product ? sale.variable.value() : 0;
        }
        return mw;
    }
}
