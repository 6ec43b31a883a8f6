package org.headroom.market.offer;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;

/**
 * A block of an energy offer. It starts where the one before ends, or at minMw.
 *
 * @param upToMw The output at which it ends, in MW. What lies outside minMw and maxMw is not used.
 * @param price The block's price, in $/MWh.
 */
public record EnergyBlock(double upToMw, double price) {
    private static final int MAX_BLOCKS = 50;
    public static final double LOWEST_PRICE = -10_000;

    public EnergyBlock {
        Quantities.requireSignedMw("upToMw", upToMw);
        Quantities.requireBetween("price", price, LOWEST_PRICE, Quantities.MAX_PRICE, "Give it in $/MWh.");
    }

    /** A linear program would run a cheaper later block first, so a falling offer cannot be honoured. */
    static List<EnergyBlock> checked(List<EnergyBlock> offer) {
        Quantities.requireAtMost("energyOffer", offer, MAX_BLOCKS);
        for (int i = 1; i < offer.size(); i++) {
            EnergyBlock before = offer.get(i - 1);
            if (offer.get(i).upToMw <= before.upToMw) {
                throw new InvalidValueException(
                        "energyOffer/" + i + "/upToMw",
                        "upToMw must be above the %s of the block before. Give the output at which each block ends, not its width."
                                .formatted(Quantities.plain(before.upToMw)));
            } else if (offer.get(i).price < before.price) {
                throw new InvalidValueException(
                        "energyOffer/" + i + "/price",
                        "The offer falls from %s to %s. Each block must cost at least as much as the one before."
                                .formatted(Quantities.plain(before.price), Quantities.plain(offer.get(i).price)));
            }
        }
        return List.copyOf(offer);
    }
}
