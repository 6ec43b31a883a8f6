package org.headroom.market.settlement;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Dollars;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket.Seller;

/**
 * Settles one hour, by Services Tariff 15.4.5.1 and 15.4.6.3, with energy and regulation capacity treated alike.
 *
 * <pre>
 * day-ahead = day-ahead MW × day-ahead price
 * balancing = Σ over intervals (real-time MW − day-ahead MW) × real-time price × the interval's share of the hour
 * </pre>
 */
public final class HourSettlement {
    /** An interval, with whose schedules it has, in the order of their names. */
    public record Scheduled(List<Seller> sellers, ClearedInterval interval) {
        /** Below zero if the resource is not in this clearing. */
        int position(Seller seller) {
            return Collections.binarySearch(sellers, seller, Comparator.comparing(Seller::name));
        }

        double mw(Seller seller, MarketProduct product) {
            int position = position(seller);
            return position < 0 ? 0 : interval.schedules().mw(position, product);
        }

        double price(Seller seller, MarketProduct product) {
            if (product == MarketProduct.ENERGY && !interval.outcome().lbmp().containsKey(seller.zone())) {
                throw new InvalidValueException(
                        "realTime",
                        "%s has day-ahead energy in zone %s, which has no real-time price at %s. Clear real time with that resource in it."
                                .formatted(
                                        InvalidValueException.quote(seller.name()),
                                        seller.zone(),
                                        MarketClock.format(interval.outcome().start())));
            }
            return interval.outcome().settlementPrice(seller.zone(), product);
        }
    }

    private final Scheduled dayAhead;
    private final List<Scheduled> realTime;
    private final Period hour;

    /** The real-time intervals cover the hour exactly once, or there are none and it is not balanced. */
    public HourSettlement(Scheduled dayAhead, List<Scheduled> realTime) {
        this.dayAhead = dayAhead;
        this.realTime = realTime;
        this.hour = dayAhead.interval.outcome().period();
    }

    /** By seller and then product. */
    public Stream<SettlementLine> lines(List<Seller> sellers, Map<String, BigDecimal> makeWholeDollars) {
        return sellers.stream()
                .flatMap(seller -> Stream.concat(
                        MarketProduct.ALL.stream()
                                .filter(product -> isScheduled(seller, product))
                                .map(product -> line(seller, product)),
                        Stream.ofNullable(makeWholeDollars.get(seller.name()))
                                .filter(dollars -> dollars.signum() > 0)
                                .map(dollars -> SettlementLine.makeWhole(hour.start(), seller, dollars))));
    }

    private boolean isScheduled(Seller seller, MarketProduct product) {
        return dayAhead.mw(seller, product) != 0
                || realTime.stream().anyMatch(interval -> interval.mw(seller, product) != 0);
    }

    private SettlementLine line(Seller seller, MarketProduct product) {
        double dayAheadMw = dayAhead.mw(seller, product);
        Double dayAheadPrice = dayAhead.position(seller) < 0 ? null : dayAhead.price(seller, product);
        BigDecimal paid = BigDecimal.ZERO;
        BigDecimal charged = BigDecimal.ZERO;
        double realTimeMw = 0;
        for (Scheduled interval : realTime) {
            Duration length = interval.interval.outcome().period().within(hour).length();
            double mw = interval.mw(seller, product);
            realTimeMw += mw * length.toMillis() / MarketClock.HOUR.toMillis();
            if (mw != dayAheadMw) {
                BigDecimal imbalanceMw = BigDecimal.valueOf(mw)
                        .subtract(BigDecimal.valueOf(dayAheadMw))
                        .abs();
                BigDecimal amount =
                        Dollars.rateMillis(imbalanceMw, BigDecimal.valueOf(interval.price(seller, product)), length);
                paid = mw > dayAheadMw ? paid.add(amount) : paid;
                charged = mw < dayAheadMw ? charged.add(amount) : charged;
            }
        }
        Amounts amounts = new Amounts(
                Dollars.forAnHour(dayAheadMw, requireNonNullElse(dayAheadPrice, 0.0)),
                Dollars.ofRateMillis(paid),
                Dollars.ofRateMillis(charged));
        return new SettlementLine(
                hour.start(),
                seller.name(),
                seller.zone(),
                SettledProduct.of(product),
                dayAheadMw,
                dayAheadPrice,
                realTime.isEmpty() ? null : Quantities.round(realTimeMw),
                amounts.dayAhead(),
                amounts.balancingPayment(),
                amounts.balancingCharge(),
                amounts.net());
    }
}
