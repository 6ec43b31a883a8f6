package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.Dollars;
import org.headroom.grid.Period;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.settlement.DirectDelivery;
import org.headroom.market.settlement.EmergencyBill;
import org.headroom.market.settlement.EmergencyCharge;
import org.headroom.market.settlement.HourSettlement;
import org.headroom.market.settlement.IntervalCoverage;
import org.headroom.market.settlement.SettledProduct;
import org.headroom.market.settlement.SettlementLine;
import org.headroom.market.settlement.SettlementTotal;
import org.headroom.market.settlement.ThirdPartyDelivery;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;

/** Services Tariff 15.4.5.1 and 15.4.6.3, and charges for emergency energy, worked on paper. */
class HourSettlementTest extends ClearingTest {

    private static final Instant FIVE = Instant.parse("2026-07-15T21:00:00Z");

    private static Period minutes(int from, int to) {
        return new Period(FIVE.plusSeconds(60L * from), FIVE.plusSeconds(60L * to));
    }

    private static List<HourSettlement.Scheduled> scheduled(ClearedMarket market) {
        return market.intervals().stream()
                .map(interval -> new HourSettlement.Scheduled(market.resources(), interval))
                .toList();
    }

    private List<SettlementLine> lines(Map<String, BigDecimal> makeWhole) {
        ClearedMarket dayAhead = clear(MarketSheet.dayAhead(SettlementsTest.DAY_AHEAD));
        return new HourSettlement(
                        scheduled(dayAhead).get(0), scheduled(clear(MarketSheet.realTime(SettlementsTest.REAL_TIME))))
                .lines(dayAhead.resources(), makeWhole)
                .toList();
    }

    /** Base sells 150 MW at $20, then 100 more at $50 for 2/3 of the hour and 10 less at $20 for 1/3. */
    @Test
    void balancingIsWeightedByLengthAndLongIslandIsPaidSenysPrice() {
        assertThat(lines(Map.of()))
                .map(line -> "%s %s %s %s %s %s"
                        .formatted(
                                line.product(),
                                line.realTimeMw(),
                                line.dayAheadDollars(),
                                line.balancingPaymentDollars(),
                                line.balancingChargeDollars(),
                                line.netDollars()))
                .containsExactly(
                        "ENERGY 213.333333 3000.00 3333.33 66.67 6266.66", "THIRTY 86.666667 240.00 0.00 0.00 240.00");
    }

    @Test
    void totalsAddUpTheirLinesWithAnyMakeWholePayment() {
        List<SettlementLine> lines = lines(Map.of("Island", new BigDecimal("10.00"), "Base", Dollars.ZERO));

        assertThat(lines)
                .extracting(SettlementLine::product)
                .containsExactly(SettledProduct.ENERGY, SettledProduct.THIRTY, SettledProduct.MAKE_WHOLE);
        assertThat(SettlementTotal.of(lines.stream(), Set.of(SettlementTotal.Grouping.RESOURCE)))
                .map(total -> total.resource() + " " + total.netDollars())
                .containsExactly("Base 6266.66", "Island 250.00");
        assertThat(SettlementTotal.of(lines.stream(), Set.of()))
                .map(total -> total.netDollars().toString())
                .containsExactly("6516.66");
    }

    @Test
    void realTimeMustCoverEachHourExactlyOnce() {
        List<Period> hours = List.of(minutes(0, 60), minutes(60, 120));

        assertThat(IntervalCoverage.faults(hours, List.of(minutes(-5, 70), minutes(70, 125))))
                .isEmpty();
        assertThat(IntervalCoverage.faults(hours, List.of(minutes(5, 70), minutes(65, 110))))
                .satisfiesExactly(
                        first -> assertThat(first).contains("no real-time interval", "T17:00", "T17:05"),
                        second -> assertThat(second).contains("overlap", "T18:05", "T18:10"),
                        third -> assertThat(third).contains("no real-time interval", "T18:50", "T19:00"));
    }

    /** 100 MW for a quarter of an hour is 25 MWh. */
    @Test
    void emergencyEnergyIsChargedAtItsCostPlusATenthOrAtTheSuppliersPricePlusTheRiseInLbmp() {
        EmergencyBill bill = new EmergencyBill();
        bill.add(new DirectDelivery(FIVE, 15, 100, 50, 30.0, 12.5).charge());
        bill.add(new ThirdPartyDelivery(FIVE.plusSeconds(900), 15, 100, 40, 45, 65).charge());

        assertThat(bill.charges())
                .map(charge -> charge.energyMwh() + " " + charge.energyDollars() + " " + charge.transmissionDollars())
                .containsExactly("25.0 2200.00 12.50", "25.0 1000.00 500.00");
        assertThat(bill.sum(EmergencyCharge::totalDollars)).isEqualByComparingTo("3712.50");
        assertThat(Messages.refusalOf(
                        () -> bill.add(new DirectDelivery(FIVE.plusSeconds(1799), 5, 1, 1, null, null).charge())))
                .contains("overlaps");
    }
}
