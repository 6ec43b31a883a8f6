package org.headroom.market.settlement;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * The exact sum of some lines.
 *
 * @param resource With by=RESOURCE, its name.
 * @param product With by=PRODUCT, the product.
 * @param hourBeginning With by=HOUR, the start of the hour.
 * @param dayAheadDollars The day-ahead payments.
 * @param balancingPaymentDollars The real-time balancing payments.
 * @param balancingChargeDollars The real-time balancing charges.
 * @param netDollars The payments less the charges.
 */
public record SettlementTotal(
        @Nullable String resource,
        @Nullable SettledProduct product,
        @Nullable Instant hourBeginning,
        BigDecimal dayAheadDollars,
        BigDecimal balancingPaymentDollars,
        BigDecimal balancingChargeDollars,
        BigDecimal netDollars) {

    /** What totals can be kept apart by. */
    public enum Grouping {
        RESOURCE,
        PRODUCT,
        HOUR
    }

    private record Group(
            @Nullable String resource,
            @Nullable SettledProduct product,
            @Nullable Instant hour) {
        static final Comparator<Group> ORDER = Comparator.comparing((Group it) -> requireNonNullElse(it.resource, ""))
                .thenComparing(it -> requireNonNullElse(it.product, SettledProduct.ENERGY))
                .thenComparing(it -> requireNonNullElse(it.hour, Instant.MIN));
    }

    /** By resource, product and hour. */
    public static List<SettlementTotal> of(Stream<SettlementLine> lines, Collection<Grouping> by) {
        if (by.containsAll(List.of(Grouping.values()))) {
            throw new InvalidValueException(
                    "by",
                    "All three would give the lines themselves. Leave one out, or ask for the settlement without /totals.");
        }
        Map<Group, Amounts> sums = new TreeMap<>(Group.ORDER);
        lines.forEach(line -> sums.merge(
                new Group(
                        by.contains(Grouping.RESOURCE) ? line.resource() : null,
                        by.contains(Grouping.PRODUCT) ? line.product() : null,
                        by.contains(Grouping.HOUR) ? line.hourBeginning() : null),
                line.amounts(),
                Amounts::plus));
        List<SettlementTotal> totals = new ArrayList<>();
        sums.forEach((group, sum) -> totals.add(new SettlementTotal(
                group.resource,
                group.product,
                group.hour,
                sum.dayAhead(),
                sum.balancingPayment(),
                sum.balancingCharge(),
                sum.net())));
        return totals;
    }
}
