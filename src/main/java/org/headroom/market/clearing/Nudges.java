package org.headroom.market.clearing;

import java.util.SplittableRandom;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.rules.ReserveConstraint;

/** The tiny amounts by which each {@link Pass} settles ties and edges. */
final class Nudges {
    private static final double UNIT_PRICE = 1e-4;
    private static final double UNIT_MW = 1e-6;

    /** Tie-break ranks, of which the lower is taken first. Every reserve has one above zero, so none is bought unneeded. */
    enum Rank {
        ENERGY(0),
        FLOW(0.3),
        REGULATION(1),
        THIRTY(1),
        TEN(1.2),
        SPIN(1.4),
        /** Last, because the tariff buys reserve that costs exactly the demand curve's price. */
        SHORTAGE(3);

        private static final double WIDTH = 0.2;

        private final double floor;

        Rank(double floor) {
            this.floor = floor;
        }

        static Rank of(ReserveProduct product) {
            return valueOf(product.name());
        }
    }

    private Nudges() {}

    /** What to add to a price, in $/MWh. Within a rank the order looks random but depends on nothing except the name. */
    static double price(Rank rank, String name) {
        return UNIT_PRICE * (rank.floor + Rank.WIDTH * scatter(rank + name));
    }

    /** Larger than any one reserve's hair, so that energy's next MW is priced first where the two conflict. */
    static double loadHairMw(Zone zone) {
        return 4 * UNIT_MW * (1 + scatter(zone.name()));
    }

    static double regulationHairMw() {
        return UNIT_MW;
    }

    /**
     * As if a hair of every product were withdrawn in every zone. An outer requirement is thus raised by more than those
     * inside it, and where the two bind together it carries the price, as the next MW in its outer zones would cost that.
     */
    static double reserveHairMw(ReserveConstraint constraint) {
        double hairs = 0;
        for (Zone zone : constraint.zones()) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                hairs += product.countsToward(constraint.product()) ? 1 + scatter(zone.name() + product) : 0;
            }
        }
        return UNIT_MW * hairs;
    }

    /** From 0 to 1. Irregular values keep different sums of nudges from tying in their turn. */
    private static double scatter(String name) {
        long hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = hash * 1_000_003 + name.charAt(i);
        }
        return new SplittableRandom(hash).nextDouble();
    }
}
