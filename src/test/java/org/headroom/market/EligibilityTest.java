package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.intervalsOf;
import static org.headroom.market.Cleared.mw;

import java.util.List;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Services Tariff 15.4.1.2, 15.4.2.1 and 15.4.3.1. */
class EligibilityTest extends ClearingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max=100 rate=2 energy=100@30                                   | 20 |   0 |  40
            max=50  rate=2 energy=50@30 min=5                              | 20 |   0 |  25
            max=100 rate=2 energy=100@30 start=5                           | 20 |   0 |  40
            max=100 rate=2                                                 |  0 |   0 |   0
            max=100 rate=2 energy=40@30 min=40                             |  0 |   0 |   0
            max=100 energy=100@30                                          |  0 |   0 |   0
            max=100 rate=2 energy=100@30 fixed                             |  0 |   0 |   0
            max=100 rate=2 offline start=10 min=30                         |  0 | 100 |   0
            max=100 offline start=10.5                                     |  0 |   0 | 100
            max=100 offline start=30                                       |  0 |   0 | 100
            max=100 offline start=31                                       |  0 |   0 |   0
            max=100 offline start=10 fixed                                 |  0 |   0 |   0
            max=10  rate=9 type=STORAGE min=-10 energy=10@30               | 20 |   0 |   0
            max=100 rate=2 type=DEMAND_SIDE                                | 20 |   0 |  40
            max=100 type=DEMAND_SIDE offline start=10                      |  0 | 100 |   0
            max=100 type=DEMAND_SIDE start=10                              |  0 | 100 |   0
            max=100 type=DEMAND_SIDE start=30                              |  0 |   0 | 100
            max=100 rate=2 type=LOCAL_GENERATOR start=20                   |  0 |  20 |  80
            max=100 rate=3 type=BEHIND_THE_METER_AGGREGATE                 |  0 |  30 |  60
            max=100 rate=2 type=BEHIND_THE_METER_AGGREGATE start=10 min=40 |  0 |  60 |   0
            """)
    void whatEachKindOfResourceMaySupply(String resource, double spin, double ten, double thirty) {
        Cleared interval = realTime(
                "Unit A " + resource
                        + "\n Other A max=900 energy=900@10 \n load A=500 \n target NYCA.SPIN=900 NYCA.TEN=900 NYCA.THIRTY=900");

        assertThat(interval.schedule("Unit")).endsWith(spin, ten, thirty);
    }

    @Test
    void dayAheadACapableResourceMustOfferAvailability() {
        assertThat(refusal(MarketSheet.dayAhead("Unit A max=100 rate=2 energy=100@20")))
                .startsWith("/resources/0/reserveOffer:")
                .contains("SPIN, THIRTY");
        assertThat(refusal(MarketSheet.dayAhead("Unit A max=100 rate=2 start=10 SPIN=1 \n change Unit offline")))
                .startsWith("/intervals/0/resourceChanges/0/reserveOffer:");
    }

    @Test
    void inRealTimeEveryAvailabilityOfferIsZero() {
        assertThat(realTime("Unit A max=100 rate=2 energy=100@20 SPIN=9 \n target NYCA.SPIN=10")
                        .at("/prices/A/SPIN"))
                .isZero();
    }

    @Test
    void anAbsentResponseRateNeitherLimitsEnergyNorSilentlyVoidsAnOffer() {
        ClearedMarket cleared = clear(MarketSheet.dayAhead("Unit A max=100 energy=100@20 SPIN=1 \n load A=90"));

        assertThat(intervalsOf(cleared).get(0).schedule("Unit").get(0)).isEqualTo(90);
        assertThat(Messages.texts(cleared.warnings()))
                .singleElement()
                .asString()
                .contains("RESERVE_OFFER_UNUSED", "Unit");
    }

    @Test
    void limitsStatusAndOffersChangeForOneIntervalAlone() {
        List<Cleared> intervals = intervals(MarketSheet.realTime("""
                Unit     A  max=100 start=10 energy=60@10,100@20
                Backstop A  max=900 energy=900@50
                load     A=80
                change   Unit max=70
                interval 2026-07-15T17:05-04:00 5
                load     A=80
                target   NYCA.TEN=30
                change   Unit offline
                interval 2026-07-15T17:10-04:00 5
                load     A=80
                change   Unit energy=30@5,50@6,100@7
                interval 2026-07-15T17:15-04:00 5
                load     A=80
                """));

        assertThat(intervals).extracting(it -> it.at("/lbmp/A")).containsExactly(50.0, 50.0, 7.0, 20.0);
        assertThat(intervals)
                .extracting(it -> it.schedule("Unit"))
                .containsExactly(mw(70, 0, 0, 0, 0), mw(0, 0, 0, 30, 0), mw(80, 0, 0, 0, 0), mw(80, 0, 0, 0, 0));
    }

    @Test
    void demandThatIsOnlineSellsTenMinuteReserveAtItsOfferAndNeedNotOfferIt() {
        String rest = "\n Unit A max=200 energy=200@20 \n load A=100 \n target NYCA.TEN=20";
        ClearedMarket offered = clear(MarketSheet.dayAhead("Mill A type=DEMAND_SIDE max=30 start=10 TEN=3" + rest));

        assertThat(intervalsOf(offered).get(0).schedule("Mill")).isEqualTo(mw(0, 0, 0, 20, 0));
        assertThat(intervalsOf(offered).get(0).at("/prices/A/TEN")).isEqualTo(3);
        assertThat(Messages.texts(offered.warnings())).isEmpty();
        assertThat(dayAhead("Mill A type=DEMAND_SIDE max=30 start=10" + rest).at("/prices/A/TEN"))
                .isEqualTo(750);
    }

    @Test
    void aUnitThatOffersNoEnergyIsNamedAndHoldsNoSpin() {
        ClearedMarket cleared = clear(MarketSheet.realTime("Silent A max=100 rate=10 \n target NYCA.SPIN=50"));

        assertThat(intervalsOf(cleared).get(0).at("/prices/A/SPIN")).isEqualTo(775);
        assertThat(Messages.texts(cleared.warnings()))
                .singleElement()
                .asString()
                .contains("NO_ENERGY_OFFER", "Silent");
    }

    @Test
    void aZonesNetLoadMayBeNegativeAndNoneOfItIsShed() {
        Cleared served = dayAhead("Unit A max=200 energy=200@20 \n load A=100 D=-20");

        assertThat(served.schedule("Unit")).startsWith(80.0);
        assertThat(served.at("/lbmp/D")).isEqualTo(20);
        assertThat(dayAhead("Unit A max=50 energy=50@20 \n load A=100 D=-20")
                        .json()
                        .get("loadShedMw")
                        .toString())
                .isEqualTo("{\"A\":30.0}");
    }
}
