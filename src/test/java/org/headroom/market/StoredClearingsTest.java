package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class StoredClearingsTest extends ClearingServiceTest {
    private static final String DAY = "from=2026-07-15&to=2026-07-15";

    /** The reserve on Steam costs $45 in lost energy: more than 2019's first step, and less than the rerun's. */
    private static final String TIGHT = MarketSheet.realTime("""
            rules    2019
            Steam    A  max=500 rate=10 energy=500@20
            =Peaker  J  max=900 energy=900@65
            load     J=700
            target   NYCA.THIRTY=200
            interval 2026-07-15T17:05-04:00 5
            load     J=100
            """);

    @Test
    void aClearingIsFetchedAgainAsItWasAnswered() {
        Answer posted = api.post("/clearings", TIGHT);
        String route = "/clearings/" + id(posted);

        assertThat(posted.status()).isEqualTo(201);
        assertThat(posted.headers("Location")).containsExactly("/api/v1" + route);
        assertThat(api.get(route).text()).isEqualTo(posted.text());
        assertThat(api.get(route + "?schedules=false").json().at("/intervals/0").propertyNames())
                .contains("lbmp")
                .doesNotContain("schedules");
        assertThat(api.post("/clearings", api.get(route + "/request").text())
                        .json()
                        .get("intervals"))
                .isEqualTo(posted.json().get("intervals"));
        assertThat(api.get("/clearings/" + UUID.randomUUID()).refusal(404)).contains("no clearing");
    }

    @Test
    void aRetryGivesTheSameClearing() {
        Api keyed = api.with("Idempotency-Key", "run-1");

        assertThat(keyed.post("/clearings", TIGHT).succeeded().text())
                .isEqualTo(keyed.post("/clearings", TIGHT).text());
        assertThat(rowsIn("clearing")).isOne();
    }

    @Test
    void pricesAreListedByTimeZoneAndProductWithTheirCauses() {
        String prices = "/clearings/" + id(api.post("/clearings", TIGHT)) + "/prices";

        assertThat(api.get(prices).items()).hasSize(2 * 11 * 5);
        assertThat(api.get(prices + "?zone=N.Y.C.&product=ENERGY").numbers("price"))
                .containsExactly(65.0, 20.0);
        assertThat(api.get(prices + "?zone=K&product=SPIN&to=2026-07-15T17:05-04:00")
                        .texts("explanation"))
                .containsExactly("NYCA THIRTY $25, set by the demand curve's TARGET step");
    }

    @Test
    void schedulesAreListedAndTheirNamesStayTextInASpreadsheet() {
        String id = id(api.post("/clearings", TIGHT));

        assertThat(api.get("/clearings/" + id + "/schedules?format=csv")
                        .text()
                        .replace(id + ",2026-07-15T", "")
                        .lines()
                        .skip(1))
                .containsExactly(
                        "17:00:00-04:00,5.0,'=Peaker,J,ENERGY,200.0,65.0,",
                        "17:00:00-04:00,5.0,Steam,A,ENERGY,500.0,65.0,",
                        "17:05:00-04:00,5.0,Steam,A,ENERGY,100.0,20.0,");
    }

    @Test
    void aMarketsListTakesTheNewestClearingOfEachIntervalAndNoRerun() {
        String first = id(api.post("/clearings", TIGHT));
        api.post("/clearings", MarketSheet.realTime("Unit A max=9 energy=9@33 \n load A=1"))
                .succeeded();
        api.post("/clearings", MarketSheet.dayAhead("Unit A max=9 energy=9@44 \n load A=1"))
                .succeeded();
        api.post("/clearings/" + first + "/reruns", "{\"rules\": \"2025\"}").succeeded();

        assertThat(api.get("/prices?market=REAL_TIME&zone=A&product=ENERGY&" + DAY)
                        .numbers("price"))
                .containsExactly(33.0, 20.0);
        assertThat(api.get("/schedules?market=DAY_AHEAD&" + DAY).number("settlementPrice"))
                .isEqualTo(44);
        assertThat(api.get("/clearings?market=REAL_TIME&" + DAY).texts("rules"))
                .containsExactly("2019", "2025", "2025");
        assertThat(api.get("/clearings?from=2026-07-16").items()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/prices?market=REAL_TIME&" + DAY + "&limit=7", "/clearings?limit=1"})
    void pagesAddUpToTheWhole(String route) {
        api.post("/clearings", TIGHT).succeeded();
        api.post("/clearings", TIGHT).succeeded();
        List<JsonNode> whole =
                api.get(route.replaceAll("limit=\\d", "limit=999")).items();

        assertThat(api.pages(route, () -> api.post("/clearings", TIGHT).succeeded()))
                .hasSizeGreaterThan(1)
                .isEqualTo(whole);
    }

    @Test
    void aRerunUnderHigherStepsTradesEnergyForReserve() {
        String original = id(api.post("/clearings", TIGHT));
        api.put("/rule-sets/higher", """
                {"basedOn": "2019", "curves": {"NYCA": {"THIRTY": [
                  {"fromShortageMw": 0, "price": 50}, {"fromShortageMw": 300, "price": 300},
                  {"fromShortageMw": 655, "price": 500}, {"fromShortageMw": 955, "price": 750}]}}}""").succeeded();

        Answer rerun = api.post("/clearings/" + original + "/reruns", "{\"rules\": \"higher\"}");

        List<String> changes = rerun.json()
                .get("changes")
                .valueStream()
                .map(change -> Stream.of("kind", "subject", "product", "before", "after")
                        .map(field -> change.get(field).asString())
                        .collect(joining(" ")))
                .toList();
        assertThat(changes)
                .hasSize(11 * 3 + 4)
                .contains("PRICE J THIRTY 25.0 45.0")
                .endsWith(
                        "SHORTAGE NYCA THIRTY THIRTY 200.0 0.0",
                        "SCHEDULE =Peaker ENERGY 200.0 400.0",
                        "SCHEDULE Steam ENERGY 500.0 300.0",
                        "SCHEDULE Steam THIRTY 0.0 200.0");
        assertThat(api.get("/clearings/" + id(rerun)).json().get("rerunOf").asString())
                .isEqualTo(original);
        assertThat(api.get("/clearings/" + id(rerun) + "/changes?kind=SHORTAGE").number("change"))
                .isEqualTo(-200);
    }

    @Test
    void aRerunChangesNoScheduleThatTheNewRulesDoNotTouch() {
        String day = Json.MAPPER.writeValueAsString(SyntheticMarket.day(Market.REAL_TIME, 100, 24));
        api.put("/rule-sets/costlier-shedding", "{\"loadShedPrice\": 12000}").succeeded();

        Answer rerun = api.post(
                "/clearings/" + id(api.post("/clearings", day)) + "/reruns", "{\"rules\": \"costlier-shedding\"}");

        assertThat(rerun.json().get("changes")).isEmpty();
    }

    @Test
    void postedForecastsMovePrices() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 100)).succeeded();
        String sheet =
                "stored-uncertainty \n Unit J max=100 offline start=10 TEN=3 \n Isle K max=9 offline start=10 TEN=3 \n at 2026-07-15T17:55-04:00";
        Answer calm = api.post("/clearings", MarketSheet.dayAhead(sheet));
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1000)).succeeded();

        Cleared hour = intervals(MarketSheet.dayAhead(sheet)).get(0);
        Cleared interval = realTime(sheet);

        assertThat(calm.json().at("/intervals/0/prices/A/THIRTY").doubleValue()).isEqualTo(3);
        assertThat(hour.at("/prices/A/THIRTY")).isEqualTo(20);
        assertThat(hour.constraint("NYCA THIRTY").get("requirementMw").doubleValue())
                .isCloseTo(110 + Given.Z95 * 220, within(1e-6));
        assertThat(interval.constraint("NYCA THIRTY").get("requirementMw").doubleValue())
                .isCloseTo(Given.Z95 * 110, within(1e-6));
        assertThat(interval.constraint("NYCA TEN").get("requirementMw").doubleValue())
                .isCloseTo(Given.Z95 * 55, within(1e-6));

        String asOf = calm.json().at("/uncertainty/asOf").asString();
        assertThat(api.get("/requirements?region=NYCA&product=DAY_AHEAD_30&" + Given.THE_HOUR + "&asOf=" + asOf)
                        .number("netLoadForecastMw"))
                .isEqualTo(1100);
        assertThat(api.post("/clearings/" + id(calm) + "/reruns", "{\"rules\": \"2025\"}")
                        .json()
                        .get("changes"))
                .isEmpty();
    }

    @Test
    void overlappingIntervalsArePointedOut() {
        assertThat(api.post("/clearings", MarketSheet.realTime("interval 2026-07-15T17:04-04:00 5"))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("OVERLAPPING");
    }

    private static String id(Answer answer) {
        return answer.json().required("id").asString();
    }

    @Test
    void aRerunThatTheNewRulesForbidNamesTheStoredField() {
        String id =
                id(api.post("/clearings", MarketSheet.realTime("rules 2019 \n target SENY.THIRTY=900 increment=700")));

        assertThat(api.post("/clearings/" + id + "/reruns", "{\"rules\": \"2025\"}")
                        .refusal(422))
                .startsWith("/rules:")
                .contains("/intervals/0/senyIncrementalMw");
    }

    @Test
    void theStoredRequestHasTheUnitsThatRealTimeStarted() {
        JsonNode first = api.post(
                        "/clearings",
                        MarketSheet.realTime(
                                RealTimeCommitmentTest.FLEET + MarketSheet.loads(5, "90", "90", "90", "120")))
                .json();
        String stored =
                api.get("/clearings/" + first.get("id").asString() + "/request").text();

        Answer again = api.post("/clearings", stored);

        assertThat(first.at("/warnings/0/code").asString()).isEqualTo("UNITS_STARTED");
        assertThat(again.warnings()).isEmpty();
        assertThat(again.json().get("intervals")).isEqualTo(first.get("intervals"));
    }

    @Test
    void schedulesShowTheEnergyThatStorageHolds() {
        JsonNode clearing = api.post("/clearings", MarketSheet.dayAhead("""
                Base    A max=200 energy=200@10
                Battery A max=100 chargeMw=100 energyMwh=400 initialMwh=0 roundTripEfficiency=0.8
                Peaker  A max=500 energy=500@50
                """ + MarketSheet.loads(60, "50", "400")))
                .json();

        assertThat(clearing.at("/intervals/0/schedules/1/levelMwh").doubleValue())
                .isEqualTo(80);
        assertThat(api.get("/clearings/" + clearing.get("id").asString() + "/schedules?resource=Battery")
                        .numbers("levelMwh"))
                .containsExactly(80.0, 0.0);
    }
}
