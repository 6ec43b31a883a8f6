package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Numbered;
import org.headroom.grid.Quantities;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.Market;
import org.jspecify.annotations.Nullable;

/**
 * All that one resource offers in one market and hour. A resource with no offer for an hour is unavailable in it.
 *
 * @param market DAY_AHEAD or REAL_TIME.
 * @param hourBeginning The start of the hour.
 * @param resource The resource's name.
 * @param mode Who commits the resource, and whether it follows dispatch. By default ISO_COMMITTED_FLEXIBLE.
 * @param minMw The resource's least output when online, in MW, which for a self-committed one is its schedule. By default 0. Only storage
 *     may go below zero.
 * @param maxMw The upper operating limit, in MW. An offer of 0 MW withdraws the resource.
 * @param minGenDollarsPerHour What the hour costs at minMw. By default 0.
 * @param startupDollars What a start in this hour costs. By default, what the table of resources says.
 * @param energyOffer Up to 12 blocks upward from minMw, at prices that never fall. A sheet has them as upToMw1, price1 and so on.
 * @param spinPrice The availability offer for spinning reserve, in $/MWh.
 * @param tenPrice The availability offer for 10-minute non-synchronised reserve, in $/MWh.
 * @param thirtyPrice The availability offer for 30-minute reserve, in $/MWh.
 * @param regulationMw The most regulation on offer, in MW.
 * @param regulationCapacityPrice Regulation's capacity offer, in $/MW for an hour. Required with regulationMw.
 * @param regulationMovementPrice Regulation's movement offer, in $/MW moved. By default 0.
 */
public record Offer(
        Market market,
        Instant hourBeginning,
        String resource,
        @Nullable OperatingMode mode,
        @Nullable Double minMw,
        double maxMw,
        @Nullable Double minGenDollarsPerHour,
        @Nullable Double startupDollars,
        @Numbered(Offer.MAX_BLOCKS) @Nullable List<EnergyBlock> energyOffer,
        @Nullable Double spinPrice,
        @Nullable Double tenPrice,
        @Nullable Double thirtyPrice,
        @Nullable Double regulationMw,
        @Nullable Double regulationCapacityPrice,
        @Nullable Double regulationMovementPrice) {

    /** As many as NYISO's bid form has. */
    public static final int MAX_BLOCKS = 12;

    public Offer {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
        Names.requireName("resource", resource);
        Quantities.requireMw("maxMw", maxMw);
        Quantities.requireBetween("minMw", minMw, -Quantities.MAX_MW, maxMw, "It cannot pass maxMw.");
        Quantities.requireSignedDollars("minGenDollarsPerHour", minGenDollarsPerHour);
        Quantities.requireDollars("startupDollars", startupDollars);
        if (energyOffer != null) {
            Quantities.requireAtMost("energyOffer", energyOffer, MAX_BLOCKS);
            energyOffer = energyOffer.isEmpty() ? null : EnergyBlock.checked(energyOffer);
        }
        if (minMw != null
                && minMw < 0
                && (mode == OperatingMode.SELF_COMMITTED_FIXED
                        || energyOffer == null
                        || energyOffer.get(energyOffer.size() - 1).upToMw() < 0)) {
            throw new InvalidValueException(
                    "minMw",
                    "With a negative minMw, offer blocks up to at least 0 MW, in a mode that lets them be scheduled. They are what the resource will pay to charge.");
        }
        Quantities.requirePrice("spinPrice", spinPrice);
        Quantities.requirePrice("tenPrice", tenPrice);
        Quantities.requirePrice("thirtyPrice", thirtyPrice);
        Quantities.requireMw("regulationMw", regulationMw);
        Quantities.requirePrice("regulationCapacityPrice", regulationCapacityPrice);
        RegulationOffer.requireMovementPrice("regulationMovementPrice", regulationMovementPrice);
        if (regulationMw == null && (regulationCapacityPrice != null || regulationMovementPrice != null)) {
            throw new InvalidValueException(
                    "regulationMw", "Regulation has a price but no MW. Give regulationMw, or remove the prices.");
        } else if (regulationMw != null && regulationMw > 0 && regulationCapacityPrice == null) {
            throw new InvalidValueException(
                    "regulationCapacityPrice",
                    "Regulation has MW but no price. Give regulationCapacityPrice, even if it is 0.");
        }
    }

    public OperatingMode modeOrDefault() {
        return requireNonNullElse(mode, OperatingMode.ISO_COMMITTED_FLEXIBLE);
    }

    public double minMwOrZero() {
        return requireNonNullElse(minMw, 0.0);
    }

    /** Whether it offers any MW, to give or to draw. */
    public boolean hasCapacity() {
        return maxMw > 0 || minMwOrZero() < 0;
    }

    public Map<ReserveProduct, Double> reserveOffer() {
        Map<ReserveProduct, Double> prices = new EnumMap<>(ReserveProduct.class);
        Optional.ofNullable(spinPrice).ifPresent(price -> prices.put(ReserveProduct.SPIN, price));
        Optional.ofNullable(tenPrice).ifPresent(price -> prices.put(ReserveProduct.TEN, price));
        Optional.ofNullable(thirtyPrice).ifPresent(price -> prices.put(ReserveProduct.THIRTY, price));
        return prices;
    }

    public @Nullable RegulationOffer regulationOffer() {
        return regulationMw == null || regulationCapacityPrice == null
                ? null
                : new RegulationOffer(
                        regulationMw, regulationCapacityPrice, requireNonNullElse(regulationMovementPrice, 0.0));
    }
}
