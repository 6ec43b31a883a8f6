package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.Grids;
import org.headroom.market.Market;
import org.headroom.market.rules.Rules;

/**
 * What a resource can sell in one interval once the tariff's eligibility and limits are applied (15.4.1.2, 15.4.2.1 and
 * 15.4.3.1).
 *
 * @param minMw the output that it gives regardless
 * @param roomMw the capacity above that, which everything it sells must share
 * @param energy blocks upward from the minimum
 * @param regulation at its composite price: capacity plus weighted movement
 * @param reserves one for each product, in their order
 */
public record Supply(
        String name,
        Zone zone,
        double minMw,
        double roomMw,
        List<Block> energy,
        Block regulation,
        double movementPrice,
        List<Block> reserves) {

    /** A quantity at one price. */
    public record Block(double mw, double price) {
        public static final Block NONE = new Block(0, 0);
    }

    public static Supply of(Resource resource, Market market, Rules rules) {
        double movementMultiplier = rules.regulation().movementMultiplier();
        double minMw = resource.runs() ? requireNonNullElse(resource.minMw(), 0.0) : 0;
        double roomMw = resource.maxMw() - minMw;
        if (minMw < 0) {
            requireCanStopCharging(resource, rules.loadShedPrice());
        }
        RegulationOffer regulation = resource.runs() && resource.followsDispatch() ? resource.regulationOffer() : null;
        return new Supply(
                resource.name(),
                resource.zone(),
                minMw,
                roomMw,
                resource.runs() ? energy(resource, minMw) : List.of(),
                regulation == null
                        ? Block.NONE
                        : new Block(
                                regulation.mw(),
                                regulation.capacityPrice() + movementMultiplier * regulation.movementPrice()),
                regulation == null ? 0 : regulation.movementPrice(),
                reserves(resource, market, roomMw));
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

    /** Whether it offers reserve but leaves out the figure that would qualify it. An offer meant for its other status is not in vain. */
    public static boolean offersReserveInVain(Resource resource) {
        Map<ReserveProduct, Double> offer = requireNonNullElse(resource.reserveOffer(), Map.of());
        boolean spins =
                isSynchronised(resource.with(Resource.Status.ONLINE)) && resource.responseRateMwPerMin() != null;
        boolean starts = resource.startMinutes() != null;
        boolean inVain = isSynchronised(resource)
                ? !spins && (!starts || offer.containsKey(ReserveProduct.SPIN))
                : !starts && (!spins || offer.containsKey(ReserveProduct.TEN));
        return inVain && resource.followsDispatch() && !offer.isEmpty();
    }

    /** Otherwise load would be shed to charge it, or more shed than there is. */
    private static void requireCanStopCharging(Resource resource, double loadShedPrice) {
        if (requireNonNullElse(resource.energyOffer(), List.<EnergyBlock>of()).stream()
                .noneMatch(block -> block.upToMw() >= 0 && block.price() < loadShedPrice)) {
            throw new InvalidValueException(
                    "energyOffer",
                    "With a negative minMw, offer blocks up to at least 0 MW, priced under the load shed price. They are what it will pay to charge.");
        }
    }

    private static List<Block> energy(Resource resource, double minMw) {
        List<Block> blocks = new ArrayList<>();
        double fromMw = minMw;
        for (EnergyBlock block : requireNonNullElse(resource.energyOffer(), List.<EnergyBlock>of())) {
            double toMw = Math.min(block.upToMw(), resource.maxMw());
            if (toMw > fromMw) {
                blocks.add(new Block(toMw - fromMw, block.price()));
                fromMw = toMw;
            }
        }
        return List.copyOf(blocks);
    }

    private static List<Block> reserves(Resource resource, Market market, double roomMw) {
        List<ReserveProduct> capable = ReserveProduct.ALL.stream()
                .filter(product -> roomMw > 0 && limitMw(resource, product) > 0)
                .toList();
        Map<ReserveProduct, Double> offers = market == Market.REAL_TIME
                ? Grids.byKey(capable, product -> 0.0)
                : requireNonNullElse(resource.reserveOffer(), Map.of());
        if (!capable.isEmpty() && capable.stream().noneMatch(offers::containsKey)) {
            throw new InvalidValueException(
                    "reserveOffer",
                    "%s can supply %s, so day-ahead it must offer that (Services Tariff 15.4.2.1). Add a price, or set fixedSchedule."
                            .formatted(InvalidValueException.quote(resource.name()), Names.list(capable)));
        }
        return ReserveProduct.ALL.stream()
                .map(product -> {
                    Double price = offers.get(product);
                    return price == null || !capable.contains(product)
                            ? Block.NONE
                            : new Block(limitMw(resource, product), price);
                })
                .toList();
    }

    private static double limitMw(Resource resource, ReserveProduct product) {
        if (!resource.followsDispatch()) {
            return 0;
        } else if (isSynchronised(resource)) {
            double rate = requireNonNullElse(resource.responseRateMwPerMin(), 0.0);
            return switch (product) {
                case SPIN -> 10 * rate;
                case TEN -> 0;
                case THIRTY -> 20 * rate;
            };
        }
        double minutes = requireNonNullElse(resource.startMinutes(), Double.POSITIVE_INFINITY);
        return minutes <= 30 && product == (minutes <= 10 ? ReserveProduct.TEN : ReserveProduct.THIRTY)
                ? resource.maxMw()
                : 0;
    }

    private static boolean isSynchronised(Resource resource) {
        return resource.runs()
                && requireNonNullElse(resource.type(), ResourceType.GENERATOR).maySupplySynchronisedReserve();
    }
}
