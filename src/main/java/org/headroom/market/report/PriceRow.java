package org.headroom.market.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.headroom.grid.Quantities.plain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.cause.PriceCause;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.clearing.IntervalOutcome.RegulationOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One product's price in one zone and interval.
 *
 * @param clearing The clearing's id.
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param zone The zone. Regulation's price is the same in all.
 * @param product What is priced.
 * @param price The LBMP, the reserve price or regulation's capacity price, in $/MWh.
 * @param settlementPrice What suppliers are paid, and what NYISO posts, in $/MWh. It differs from price only for reserves on Long Island.
 * @param movementPrice For regulation, the price of movement, in $/MW moved. Movement is settled in real time only.
 * @param explanation The constraints that make the price up, and what set each.
 */
public record PriceRow(
        UUID clearing,
        Instant start,
        double minutes,
        Zone zone,
        MarketProduct product,
        double price,
        double settlementPrice,
        @Nullable Double movementPrice,
        String explanation) {

    /** By zone and then product. */
    public static List<PriceRow> of(UUID clearing, IntervalOutcome outcome) {
        Map<String, String> parts = new HashMap<>();
        outcome.constraints().forEach(constraint -> {
            if (constraint.cause() != null) {
                parts.put(constraint.name(), part(constraint.name(), constraint.shadowPrice(), constraint.cause()));
            }
        });
        List<PriceRow> rows = new ArrayList<>();
        for (Zone zone : Zone.ALL) {
            for (MarketProduct product : MarketProduct.ALL) {
                if (product != MarketProduct.ENERGY || outcome.lbmp().containsKey(zone)) {
                    rows.add(new PriceRow(
                            clearing,
                            outcome.start(),
                            outcome.minutes(),
                            zone,
                            product,
                            outcome.price(zone, product),
                            outcome.settlementPrice(zone, product),
                            product == MarketProduct.REGULATION
                                    ? outcome.regulation().movementPrice()
                                    : null,
                            explanation(outcome, zone, product, parts)));
                }
            }
        }
        return rows;
    }

    private static String explanation(
            IntervalOutcome outcome, Zone zone, MarketProduct product, Map<String, String> parts) {
        if (product == MarketProduct.ENERGY) {
            return part(
                    "LBMP",
                    outcome.price(zone, product),
                    requireNonNull(outcome.lbmpCauses().get(zone)));
        } else if (product == MarketProduct.REGULATION) {
            RegulationOutcome regulation = outcome.regulation();
            return regulation.cause() == null
                    ? "No regulation is required"
                    : part("REGULATION", regulation.shadowPrice(), regulation.cause()) + "; less $"
                            + plain(Quantities.round(regulation.shadowPrice() - regulation.capacityPrice()))
                            + " for movement";
        }
        List<String> names = ReserveMatrix.at(outcome.priceConstraints(), zone, product.reserve());
        return names.isEmpty()
                ? "No requirement has a price"
                : names.stream().map(parts::get).collect(joining("; "));
    }

    private static String part(String constraint, double price, PriceCause cause) {
        return constraint + " $" + plain(price) + ", set by " + cause.describe();
    }
}
