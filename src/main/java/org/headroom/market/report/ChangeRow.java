package org.headroom.market.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.clearing.IntervalOutcome.ConstraintOutcome;

/**
 * One figure that a rerun changed. Prices are in $/MWh, and shortages and schedules in MW.
 *
 * @param start When the interval begins.
 * @param kind The sort of figure that changed.
 * @param subject The zone of a price or of shed load, the name of a requirement that is short, or the resource of a schedule.
 * @param product What is priced, short or scheduled.
 * @param before In the original clearing.
 * @param after In the rerun.
 * @param change The rerun less the original.
 */
public record ChangeRow(
        Instant start, Kind kind, String subject, MarketProduct product, double before, double after, double change) {
    public enum Kind {
        PRICE,
        MOVEMENT_PRICE,
        SHORTAGE,
        SCHEDULE
    }

    private record Figure(Kind kind, String subject, MarketProduct product) {}

    /** Two solves of the same optimum can differ in the last digit kept. */
    private static final double NOISE = 5e-6;

    /** Prices, then shortages, then schedules, of the same interval cleared twice. */
    public static List<ChangeRow> between(List<Seller> resources, ClearedInterval original, ClearedInterval rerun) {
        Map<Figure, Double> before = figures(resources, original);
        Map<Figure, Double> after = figures(resources, rerun);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(figure -> of(
                        original.outcome().start(),
                        figure,
                        before.getOrDefault(figure, 0.0),
                        after.getOrDefault(figure, 0.0)))
                .filter(row -> Math.abs(row.change) > NOISE)
                .sorted(Comparator.comparing(ChangeRow::kind)
                        .thenComparing(ChangeRow::subject)
                        .thenComparing(ChangeRow::product))
                .toList();
    }

    private static ChangeRow of(Instant start, Figure figure, double before, double after) {
        return new ChangeRow(
                start, figure.kind, figure.subject, figure.product, before, after, Quantities.round(after - before));
    }

    private static Map<Figure, Double> figures(List<Seller> resources, ClearedInterval interval) {
        IntervalOutcome outcome = interval.outcome();
        Map<Figure, Double> figures = new HashMap<>();
        for (Zone zone : outcome.lbmp().keySet()) {
            MarketProduct.ALL.forEach(
                    product -> figures.put(new Figure(Kind.PRICE, zone.name(), product), outcome.price(zone, product)));
        }
        figures.put(
                new Figure(Kind.MOVEMENT_PRICE, "NYCA", MarketProduct.REGULATION),
                outcome.regulation().movementPrice());
        figures.put(
                new Figure(Kind.SHORTAGE, "REGULATION", MarketProduct.REGULATION),
                outcome.regulation().shortageMw());
        outcome.loadShedMw()
                .forEach((zone, mw) -> figures.put(new Figure(Kind.SHORTAGE, zone.name(), MarketProduct.ENERGY), mw));
        for (ConstraintOutcome constraint : outcome.constraints()) {
            figures.put(
                    new Figure(Kind.SHORTAGE, constraint.name(), MarketProduct.of(constraint.product())),
                    constraint.shortageMw());
        }
        for (int i = 0; i < resources.size(); i++) {
            for (MarketProduct product : MarketProduct.ALL) {
                if (interval.schedules().mw(i, product) != 0) {
                    figures.put(
                            new Figure(Kind.SCHEDULE, resources.get(i).name(), product),
                            interval.schedules().mw(i, product));
                }
            }
        }
        return figures;
    }
}
