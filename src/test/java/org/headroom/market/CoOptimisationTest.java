package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.headroom.market.Cleared.mw;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prices come out of the program: NYISO's worked examples, edges, and faults that other engines have had. */
class CoOptimisationTest extends ClearingTest {
    @Test
    void aReservePriceIsTheAvailabilityOfferPlusLostOpportunity() {
        Cleared hour = dayAhead("""
                Cheap    A  max=300 rate=10 energy=300@25 THIRTY=4
                Marginal A  max=900 energy=900@31
                load     A=500
                target   NYCA.THIRTY=165
                """);

        assertThat(hour.at("/lbmp/A")).isEqualTo(31);
        assertThat(hour.at("/shadowPrices/NYCA/THIRTY")).isEqualTo(10);
        assertThat(hour.schedule("Cheap")).isEqualTo(mw(135, 0, 0, 0, 165));
        assertThat(hour.constraint("NYCA THIRTY").get("cause").toString()).isEqualTo("""
                {"setBy":"OFFER","resource":"Cheap","product":"THIRTY","offerPrice":4.0,"lostOpportunityCost":6.0,"otherShadowPrices":0.0}""");
        assertThat(hour.json().at("/lbmpCauses/K/resource").asString()).isEqualTo("Marginal");
    }

    @Test
    void aReserveShortageLiftsTheEnergyPrice() {
        Cleared interval = realTime("""
                Only   A  max=100 rate=10 energy=100@30
                load   A=80
                target NYCA.THIRTY=50
                """);

        assertThat(interval.at("/shortagesMw/NYCA/THIRTY")).isEqualTo(30);
        assertThat(interval.at("/lbmp/A")).isEqualTo(70);
        assertThat(interval.at("/lbmpCauses/A/lostOpportunityCost")).isEqualTo(40);
        assertThat(interval.constraint("NYCA THIRTY").get("cause").toString())
                .isEqualTo("{\"setBy\":\"DEMAND_CURVE\",\"step\":\"TARGET\"}");
    }

    @Test
    void shortagesInNestedRegionsCascadeAsInTheReportsFigureFive() {
        Cleared interval = realTime("""
                rules  2019
                City   J  max=950 offline start=30
                Valley G  max=300 offline start=30
                West   A  max=1320 offline start=30
                target NYCA.THIRTY=2620 EAST.THIRTY=1300 SENY.THIRTY=1300 NYC.THIRTY=1000
                """);

        assertThat(interval.prices("THIRTY")).containsExactly(25.0, 50.0, 550.0, 575.0, 550.0);
        assertThat(interval.json().at("/priceConstraints/J/SPIN").toString())
                .isEqualTo("[\"NYCA THIRTY\",\"EAST THIRTY\",\"SENY THIRTY\",\"NYC THIRTY\"]");
    }

    @Test
    void aShortageInAnInnerRegionDoesNotForceAStatewideOne() {
        Cleared interval = realTime("""
                West   A  max=5000 offline start=10
                target NYCA.THIRTY=2620 NYC.THIRTY=1000
                """);

        assertThat(interval.at("/shortagesMw/NYCA/THIRTY")).isZero();
        assertThat(interval.prices("THIRTY")).containsExactly(0.0, 0.0, 0.0, 25.0, 0.0);
    }

    @Test
    void longIslandIsPricedOnItsOwnAndSettledAtSenysPrice() {
        Cleared interval = realTime("target SENY.THIRTY=10 LI.THIRTY=10 LI.TEN=10");

        assertThat(interval.at("/prices/K/TEN")).isEqualTo(550);
        assertThat(interval.at("/settlementPrices/K/TEN")).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource({"99.999, 20", "100, 30", "199.999, 30", "200, 30"})
    void onAnOffersEdgeThePriceIsThatOfTheNextMw(String load, double lbmp) {
        Cleared interval = realTime("Unit A max=200 energy=100@20,200@30 \n load A=" + load);

        assertThat(interval.at("/lbmp/A")).isEqualTo(lbmp);
        assertThat(interval.schedule("Unit").get(0)).isEqualTo(Double.parseDouble(load));
        assertThat(interval.json().get("loadShedMw")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2621, 0",
        "2620, 0",
        "2619.999, 40",
        "2420.001, 40",
        "2420, 100",
        "1965.001, 625",
        "1965, 750",
        "0, 750"
    })
    void onAStepsEdgeThePriceIsTheHigher(String supply, double price) {
        assertThat(realTime("Unit A max=" + supply + " offline start=30 \n target NYCA.THIRTY=2620")
                        .at("/prices/A/THIRTY"))
                .isEqualTo(price);
    }

    @Test
    void whereTwoRequirementsBindTogetherTheMwIsPaidOnceAndTheOuterCarriesIt() {
        Cleared hour = dayAhead("""
                Peaker F  max=500 offline start=10 TEN=7
                target EAST.TEN=100 EAST.THIRTY=100
                """);

        assertThat(hour.at("/prices/F/THIRTY")).isEqualTo(7);
        assertThat(hour.at("/prices/F/TEN")).isEqualTo(7);
    }

    @Test
    void aRequirementOfZeroHasNoPrice() {
        Cleared interval = realTime("Unit A max=100 energy=100@20 \n load A=50");

        assertThat(interval.prices("SPIN")).containsOnly(0.0);
        assertThat(interval.at("/regulation/capacityPrice")).isZero();
    }

    @Test
    void freeReserveIsScheduledOnlyAsFarAsItIsNeeded() {
        Cleared interval = realTime("Unit A max=900 rate=20 energy=900@20 \n target NYCA.SPIN=30 NYCA.THIRTY=100");

        assertThat(interval.schedule("Unit")).isEqualTo(mw(0, 0, 30, 0, 70));
    }

    @Test
    void reserveIsBoughtAtTheCurvesPriceAndNotAbove() {
        Cleared hour = dayAhead("""
                AtIt   J  max=30 offline start=30 THIRTY=25
                Above  J  max=30 offline start=30 THIRTY=25.01
                target NYC.THIRTY=50
                """);

        assertThat(hour.at("/shortagesMw/NYC/THIRTY")).isEqualTo(20);
        assertThat(hour.at("/prices/J/THIRTY")).isEqualTo(25);
    }

    @Test
    void pricesDoNotDependOnTheIntervalsLength() {
        String conditions = "load A=80 \n target NYCA.THIRTY=50 \n";

        List<Cleared> intervals = intervals(MarketSheet.realTime("Only A max=100 rate=10 energy=100@30 \n" + conditions
                + "interval 2026-07-15T18:00-04:00 60 \n" + conditions));

        assertThat(intervals)
                .extracting(it -> it.at("/lbmp/A"), it -> it.at("/prices/A/SPIN"))
                .containsExactly(tuple(70.0, 40.0), tuple(70.0, 40.0));
    }

    @Test
    void senysIncrementIsTheCheapEndOfItsTarget() {
        assertThat(realTime("Unit G max=1301 offline start=30 \n target SENY.THIRTY=1800 increment=500")
                        .at("/prices/G/THIRTY"))
                .isEqualTo(40);
        assertThat(realTime("Unit G max=1300 offline start=30 \n target SENY.THIRTY=1800 increment=500")
                        .at("/prices/G/THIRTY"))
                .isEqualTo(500);
    }

    @Test
    void aScarcityRegionsPriceIsAddedInItsZonesAloneAndLongIslandIsPaidIt() {
        Cleared interval = realTime("""
                West     A  max=5000 offline start=30
                Hudson   G  max=5000 offline start=30
                scarcity JK 100
                scarcity K  50
                """);

        assertThat(interval.prices("SPIN")).containsExactly(0.0, 0.0, 0.0, 500.0, 1000.0);
        assertThat(interval.at("/settlementPrices/K/THIRTY")).isEqualTo(500);
        assertThat(interval.constraint("SCARCITY JK").get("shortageMw").doubleValue())
                .isEqualTo(100);
        assertThat(interval.schedule("Hudson").get(4)).isEqualTo(150);
    }

    @Test
    void longIslandIsNotPaidForScarcityElsewhereInSeny() {
        Cleared interval = realTime("City J max=500 offline start=30 \n scarcity GH 100");

        assertThat(interval.at("/settlementPrices/G/THIRTY")).isEqualTo(500);
        assertThat(interval.at("/settlementPrices/K/THIRTY")).isZero();
    }

    @Test
    void intervalsThatOverlapAreClearedWithAWarning() {
        assertThat(warnings(MarketSheet.realTime("Unit A max=100 energy=100@20 \n interval 2026-07-15T17:04-04:00 5")))
                .containsExactly(
                        "OVERLAPPING_INTERVALS: An earlier interval overlaps 1 interval(s), the first starting 2026-07-15T17:04:00-04:00.");
    }

    @Test
    void aRequirementCountsTheBetterProductsScheduledInItsRegion() {
        Cleared interval = realTime("""
                Upstate A max=100 rate=5 energy=100@20
                City    J max=100 rate=5 energy=100@30
                load A=50
                target NYCA.THIRTY=40 NYC.SPIN=15""");

        assertThat(interval.constraint("NYC SPIN").get("scheduledMw").doubleValue())
                .isEqualTo(15);
        assertThat(interval.constraint("NYCA THIRTY").get("scheduledMw").doubleValue())
                .isEqualTo(40);
    }
}
