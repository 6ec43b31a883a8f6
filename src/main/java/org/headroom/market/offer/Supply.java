package org.headroom.market.offer;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.rules.Rules;

/**
 * What a resource can sell in one interval once the tariff's eligibility and limits are applied (15.4.1.2, 15.4.2.1 and
 * 15.4.3.1).
 *
 * @param minMw the output that it gives regardless
 * @param headroomMw the capacity above that, which everything it sells must share
 * @param energy blocks upward from the minimum
 * @param regulation at its composite price: capacity plus weighted movement
 * @param reserves one for each product, in their order
 */
public record Supply(
        String name,
        Zone zone,
        double minMw,
        double headroomMw,
        List<Block> energy,
        Block regulation,
        double movementPrice,
        List<Block> reserves) {

    /** Schedules are rounded to a millionth, and a few of those can add up. */
    public static final double TOLERANCE_MW = 5e-6;

    /** A quantity at one price. */
    public record Block(double mw, double price) {
        public static final Block NONE = new Block(0, 0);
    }

    public static Supply of(Resource resource, Market market, Rules rules) {
        double movementMultiplier = rules.regulation().movementMultiplier();
        double minMw = resource.runs() ? resource.lowestMw() : 0;
        double headroomMw = resource.maxMw() - minMw;
        if (minMw < 0) {
            requireCanStopCharging(resource, rules.loadShedPrice());
        }
        RegulationOffer regulation = resource.runs() && resource.followsDispatch() ? resource.regulationOffer() : null;
        return new Supply(
                resource.name(),
                resource.zone(),
                minMw,
                headroomMw,
                resource.runs() ? energy(resource, minMw) : List.of(),
                regulation == null
                        ? Block.NONE
                        : new Block(
                                regulation.mw(),
                                regulation.capacityPrice() + movementMultiplier * regulation.movementPrice()),
                regulation == null ? 0 : regulation.movementPrice(),
                ReserveEligibility.offers(resource, market, headroomMw));
    }

    /** What its blocks ask for an hour at that output. */
    public double energyCost(double outputMw) {
        double cost = 0;
        double leftMw = outputMw - minMw;
        for (Block block : energy) {
            cost += Math.max(0, Math.min(leftMw, block.mw)) * block.price;
            leftMw -= block.mw;
        }
        return cost;
    }

    public Block reserve(ReserveProduct product) {
        return reserves.get(product.ordinal());
    }

    /** The most expensive block that an output uses, if it uses any. */
    public OptionalDouble priceOfLastMw(double outputMw) {
        OptionalDouble price = OptionalDouble.empty();
        double fromMw = minMw;
        for (Block block : energy) {
            price = outputMw > fromMw + TOLERANCE_MW ? OptionalDouble.of(block.price) : price;
            fromMw += block.mw;
        }
        return price;
    }

    /**
     * With its minimum dispatchable from zero, for fast-start pricing. Blocks that cost less than the average so far are averaged in,
     * which is the convex hull of its cost.
     */
    public Supply withMinimumRelaxed(double minimumPrice) {
        Block first = new Block(minMw, minimumPrice);
        int next = 0;
        for (; next < energy.size() && energy.get(next).price < first.price; next++) {
            Block block = energy.get(next);
            first = new Block(
                    first.mw + block.mw, (first.mw * first.price + block.mw * block.price) / (first.mw + block.mw));
        }
        return new Supply(
                name,
                zone,
                0,
                minMw + headroomMw,
                Stream.concat(Stream.of(first), energy.stream().skip(next)).toList(),
                regulation,
                movementPrice,
                reserves.stream()
                        .map(block -> new Block(Math.min(block.mw, headroomMw), block.price))
                        .toList());
    }

    /** Otherwise load would be shed to charge it, or more shed than there is. */
    private static void requireCanStopCharging(Resource resource, double loadShedPrice) {
        if (resource.energyBlocks().stream().noneMatch(block -> block.upToMw() >= 0 && block.price() < loadShedPrice)) {
            throw new InvalidValueException(
                    "energyOffer",
                    "With a negative minMw, offer blocks up to at least 0 MW, priced under the load shed price. They are what it will pay to charge.");
        }
    }

    private static List<Block> energy(Resource resource, double minMw) {
        List<Block> blocks = new ArrayList<>();
        double fromMw = minMw;
        for (EnergyBlock block : resource.energyBlocks()) {
            double toMw = Math.min(block.upToMw(), resource.maxMw());
            if (toMw > fromMw) {
                blocks.add(new Block(toMw - fromMw, block.price()));
                fromMw = toMw;
            }
        }
        return List.copyOf(blocks);
    }
}
