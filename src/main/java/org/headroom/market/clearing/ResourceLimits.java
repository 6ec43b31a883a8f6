package org.headroom.market.clearing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.Nudges.Rank;
import org.headroom.market.offer.Supply;
import org.headroom.market.offer.Supply.Block;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Row;
import org.headroom.market.solver.LinearProgram.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One resource's variables and the limits that tie them together, with energy counted from its minimum.
 *
 * <pre>
 * Σ energy blocks + regulation + Σ reserves ≤ room
 * Σ energy blocks − regulation ≥ 0
 * </pre>
 */
final class ResourceLimits {
    /** A variable, with the nudge that settles its ties. */
    private record Sale(Variable variable, double nudge) {
        void offer(Block block, Pass pass) {
            variable.set(block.mw(), pass.cost(block.price(), nudge));
        }
    }

    private final List<Sale> energy = new ArrayList<>();
    private final Map<ReserveProduct, Sale> reserves = new EnumMap<>(ReserveProduct.class);
    private final @Nullable Sale regulation;
    private final @Nullable Row capacity;
    private Supply supply;
    private double roomMw = Double.NaN;

    /** Builds only what the resource needs in at least one of its states, which keeps the program small. */
    ResourceLimits(LinearProgram program, List<Supply> states, EnergyBalance balance, Requirements requirements) {
        supply = states.get(0);
        String name = supply.name();
        int blocks =
                states.stream().mapToInt(state -> state.energy().size()).max().orElseThrow();
        for (int i = 0; i < blocks; i++) {
            Sale block = new Sale(program.variable(), Nudges.price(Rank.ENERGY, name));
            balance.supply(supply.zone(), 1, block.variable);
            energy.add(block);
        }
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (states.stream().anyMatch(state -> state.reserve(product).mw() > 0)) {
                Sale reserve = new Sale(program.variable(), Nudges.price(Rank.of(product), name));
                requirements.supplyReserve(supply.zone(), product, reserve.variable);
                reserves.put(product, reserve);
            }
        }
        if (states.stream().anyMatch(state -> state.regulation().mw() > 0)) {
            regulation = new Sale(program.variable(), Nudges.price(Rank.REGULATION, name));
            requirements.regulation().supply(regulation.variable);
            Row floor = program.row().minus(regulation.variable);
            energy.forEach(block -> floor.plus(block.variable));
            floor.atLeast(0);
        } else {
            regulation = null;
        }
        capacity = states.stream().anyMatch(ResourceLimits::canExceedRoom) ? capacityRow(program) : null;
    }

    private static boolean canExceedRoom(Supply state) {
        double totalMw = Stream.concat(state.energy().stream(), state.reserves().stream())
                .mapToDouble(Block::mw)
                .sum();
        return totalMw + state.regulation().mw() > state.roomMw();
    }

    private Row capacityRow(LinearProgram program) {
        Row row = program.row();
        sales().forEach(sale -> row.plus(sale.variable));
        return row;
    }

    private Stream<Sale> sales() {
        return Stream.of(energy.stream(), reserves.values().stream(), Stream.ofNullable(regulation))
                .flatMap(sales -> sales);
    }

    void update(Supply next, Pass pass) {
        supply = next;
        for (int i = 0; i < energy.size(); i++) {
            energy.get(i).offer(i < supply.energy().size() ? supply.energy().get(i) : Block.NONE, pass);
        }
        reserves.forEach((product, reserve) -> reserve.offer(supply.reserve(product), pass));
        if (regulation != null) {
            regulation.offer(supply.regulation(), pass);
        }
        if (capacity != null && supply.roomMw() != roomMw) {
            roomMw = supply.roomMw();
            capacity.atMost(roomMw);
        }
    }

    /** Scales its minimum, its room and each offer by the variable. Scaling the offers too keeps fractions of it honest. */
    void onlyIf(Variable present, LinearProgram program, EnergyBalance balance) {
        update(supply, Pass.EXACT);
        balance.supply(supply.zone(), supply.minMw(), present);
        if (capacity != null) {
            capacity.plus(-roomMw, present).atMost(0);
        }
        sales().map(Sale::variable)
                .filter(sale -> capacity == null || sale.limit() < roomMw)
                .forEach(sale ->
                        program.row().plus(sale).plus(-sale.limit(), present).atMost(0));
    }

    Stream<Variable> energy() {
        return energy.stream().map(Sale::variable);
    }

    double offeredEnergyMw() {
        return supply.energy().stream().mapToDouble(Block::mw).sum();
    }

    /** The solved MW of one service. */
    double scheduledMw(MarketProduct product) {
        if (product == MarketProduct.ENERGY) {
            double mw = supply.minMw();
            for (Sale block : energy) {
                mw += block.variable.value();
            }
            return mw;
        }
        Sale sale = product == MarketProduct.REGULATION ? regulation : reserves.get(product.reserve());
        return sale == null ? 0 : sale.variable.value();
    }
}
