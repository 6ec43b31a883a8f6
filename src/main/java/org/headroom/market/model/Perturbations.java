package org.headroom.market.model;

import java.util.SplittableRandom;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.rules.ReserveConstraint;

/** The perturbations by which each {@link Pass} breaks ties and resolves degenerate prices. */
final class Perturbations {

    private static final double UNIT_PRICE = 1e-4;
    private static final double UNIT_MW = 1e-6;

    /** More than all of an interval's reserve perturbations, and less than any slack. */
    static final double CAP_MARGIN_MW = 3e-4;

    /** Far more than the perturbations, and far less than any real quantity. */
    private static final double SLACK_MW = 4e-4;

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
    }

    private Perturbations() {}

    /** What to add to a price, in $/MWh. Within a rank the order looks random but depends on nothing except the name. */
    static double tieBreakingCost(Rank rank, String name) {
        return UNIT_PRICE * (rank.floor + Rank.WIDTH * pseudoRandom(rank + name));
    }

    /** Larger than any one reserve's, so that energy's next MW is priced first where the two conflict. */
    static double ofLoad(Zone zone) {
        return 4 * UNIT_MW * (1 + pseudoRandom(zone.name()));
    }

    static double ofRegulation() {
        return UNIT_MW;
    }

    /**
     * As if a little of every product were withdrawn in every zone. An outer requirement is thus raised by more than those
     * inside it, and where the two bind together it carries the price, as the next MW in its outer zones would cost that.
     */
    static double ofReserve(ReserveConstraint constraint) {
        double units = 0;
        for (Zone zone : constraint.zones()) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                units += product.countsToward(constraint.product()) ? 1 + pseudoRandom(zone.name() + product) : 0;
            }
        }
        return UNIT_MW * units;
    }

    /** Inner and higher-quality requirements get more, so that the outer still carries a price that they share. */
    static double slackOfReserve(ReserveConstraint constraint) {
        double inner = (Zone.ALL.size() - constraint.zones().size()) / 10.0;
        double quality = (ReserveProduct.ALL.size() - 1 - constraint.product().ordinal()) / 4.0;
        return SLACK_MW * (1 + inner + quality + 0.02 * pseudoRandom(constraint.name()));
    }

    static double slackOfRegulation() {
        return 0.9 * SLACK_MW;
    }

    /** Less than a balance's, so that a zone that is met leaves the shed price even if an overload price then sets its own. */
    static double slackOfInterface(Zone from, Zone to) {
        return SLACK_MW * (0.7 + 0.1 * pseudoRandom(from + " " + to));
    }

    /** Energy balances get the most. */
    static double slackOfEnergy(String place) {
        return SLACK_MW * (6 + pseudoRandom(place));
    }

    /** From 0 to 1. Irregular values keep different sums of perturbations from tying with each other. */
    private static double pseudoRandom(String name) {
        long hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = hash * 1_000_003 + name.charAt(i);
        }
        return new SplittableRandom(hash).nextDouble();
    }
}
