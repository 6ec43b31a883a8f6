package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.grid.Zone;
import org.headroom.testing.Answer;
import org.headroom.testing.Days;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A day committed by its date, from what is stored. Base gives up to 300 MW at $20, and Peaker 40 to 100 MW at $60. */
class DatedCommitmentsTest extends ServiceTest {
    private static final String FIRST = "2026-07-15";
    private static final String SECOND = "2026-07-16";

    @BeforeEach
    void postResources() {
        api.post("/resources", """
                name,zone,startMinutes,minUpHours,startupDollars,hoursOffline1,coldStartDollars1
                Base,A,,,50000,,
                Peaker,J,10,3,900,30,1700""").succeeded();
    }

    private void postDay(String date, IntToDoubleFunction loadMw) {
        api.post(
                        "/offers",
                        Days.OFFERS
                                + Days.offers(date, hour -> "Base,,100,300,1500,300,20,,")
                                + Days.offers(date, hour -> "Peaker,,40,100," + (2800 + hour) + ",100,60,,"))
                .succeeded();
        api.post("/forecasts", Days.forecast(date, loadMw)).succeeded();
    }

    private Answer commit(String date, String more) {
        return api.with("Prefer", "wait=120")
                .post("/commitment-studies", "{\"date\": \"%s\", \"relativeGap\": 0%s}".formatted(date, more));
    }

    private static JsonNode unit(Answer study, String name) {
        return study.json()
                .requiredAt("/result/units")
                .valueStream()
                .filter(unit -> unit.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Integer> hoursOnline(Answer study, String name) {
        JsonNode online = unit(study, name).get("online");
        return IntStream.range(0, online.size())
                .filter(hour -> online.get(hour).booleanValue())
                .boxed()
                .toList();
    }

    private List<Double> lbmps(Answer study) {
        return api.get("/clearings/"
                        + study.json().requiredAt("/result/clearing").asString() + "/prices?zone=J&product=ENERGY")
                .numbers("price");
    }

    private static List<String> codes(Answer study) {
        return study.json().requiredAt("/result/warnings").findValuesAsString("code");
    }

    @Test
    void aDateAloneIsEnoughAndTheClearingKeepsItsInputs() {
        postDay(FIRST, hour -> hour == 17 ? 360 : 250);

        Answer study = commit(FIRST, "");

        // Each hour at its minimum costs a dollar more than the last, so its three hours end at the peak.
        assertThat(hoursOnline(study, "Peaker")).containsExactly(15, 16, 17);
        assertThat(unit(study, "Peaker").get("minGenDollars").doubleValue()).isEqualTo(2815 + 2816 + 2817);
        assertThat(unit(study, "Peaker").get("startupDollars").doubleValue()).isEqualTo(1700);
        assertThat(lbmps(study).subList(16, 19)).containsExactly(20.0, 60.0, 20.0);
        assertThat(codes(study)).containsExactly("INITIAL_STATE_ASSUMED", "RESERVE_NOT_OFFERED");

        String request = api.get(
                        "/clearings/" + study.json().at("/result/clearing").asString() + "/request")
                .text();
        api.post("/offers", Days.OFFERS + Days.offers(FIRST, hour -> "Base,,100,300,1500,300,25,,"))
                .succeeded();
        assertThat(api.post("/clearings", request)
                        .json()
                        .at("/intervals/0/lbmp/J")
                        .doubleValue())
                .isEqualTo(20);
        Answer again = api.with("Prefer", "wait=120")
                .post("/commitment-studies", study.json().get("request").toString());
        assertThat(lbmps(again)).isEqualTo(lbmps(study));
        assertThat(lbmps(commit(FIRST, "")).get(0)).isEqualTo(25);
    }

    @Test
    void aDayStartsFromTheStateThatTheDayBeforeEndedIn() {
        postDay(FIRST, hour -> hour == 23 ? 360 : 250);
        postDay(SECOND, hour -> hour == 17 ? 360 : 250);
        assertThat(hoursOnline(commit(FIRST, ""), "Peaker")).containsExactly(23);

        Answer second = commit(SECOND, "");

        assertThat(hoursOnline(second, "Peaker")).containsExactly(0, 1, 15, 16, 17);
        assertThat(unit(second, "Peaker").get("startupDollars").doubleValue())
                .as("a hot start")
                .isEqualTo(900);

        assertThat(codes(second)).doesNotContain("INITIAL_STATE_ASSUMED");
    }

    @Test
    void aChangeOfStatusAtMidnightIsRememberedAndOtherClearingsAreNot() {
        postDay(FIRST, hour -> 360);
        postDay(SECOND, hour -> 250);
        api.post("/resources", "name,minUpHours\nPeaker,30").succeeded();
        Answer alone = commit(SECOND, "");
        commit(FIRST, ", \"overrides\": {\"initialStates\": [{\"name\": \"Peaker\", \"status\": \"OFFLINE\"}]}")
                .succeeded();
        api.post(
                        "/clearings",
                        MarketSheet.dayAhead(
                                "Other A max=100 energy=100@5\nat 2026-07-15T23:00:00-04:00 60\nload A=50"))
                .succeeded();

        assertThat(hoursOnline(commit(SECOND, ""), "Peaker")).containsExactly(0, 1, 2, 3, 4, 5);
        Answer aloneAgain = api.with("Prefer", "wait=120")
                .post("/commitment-studies", alone.json().get("request").toString());
        assertThat(hoursOnline(aloneAgain, "Peaker")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0    | 10   | 60
            -100 | 0    | 60
                 | -100 | 60""")
    void aRampHoldsAcrossMidnight(Double firstMinMw, double secondMinMw, double firstHourMw) {
        postDay(FIRST, hour -> 200);
        postDay(SECOND, hour -> 290);
        api.post("/resources", "name,zone,rampUpMwPerMin,rampDownMwPerMin\nSlow,A,1,1")
                .succeeded();
        String mode = firstMinMw != null && firstMinMw == 0 ? "SELF_COMMITTED_FLEXIBLE" : "";
        api.post(
                        "/offers",
                        Days.OFFERS
                                + Days.offers(
                                        FIRST,
                                        hour -> firstMinMw == null
                                                ? null
                                                : "Slow,%s,%s,100,0,100,50,,".formatted(mode, firstMinMw))
                                + Days.offers(SECOND, hour -> "Slow,,%s,150,0,150,1,,".formatted(secondMinMw)))
                .succeeded();
        commit(FIRST, "").succeeded();
        commit(SECOND, "").succeeded();

        assertThat(api.get("/schedules?market=DAY_AHEAD&from=2026-07-16&to=2026-07-16&resource=Slow")
                        .numbers("scheduledMw")
                        .get(0))
                .isEqualTo(firstHourMw);
    }

    @Test
    void realTimeSaysWhenItRunsAResourceThatWasUnavailableDayAhead() {
        postDay(FIRST, hour -> 250);
        String dayAhead = commit(FIRST, "").json().at("/result/clearing").asString();

        Answer realTime = api.post("/clearings", """
                {"market": "REAL_TIME", "commitmentFrom": "%s", "resources": [{"name": "Out", "zone": "A", "minMw": 50, "maxMw": 50}],
                 "intervals": [{"start": "2026-07-15T03:00:00-04:00", "minutes": 5, "loadMw": {"A": 50}}]}""".formatted(dayAhead));

        assertThat(realTime.warnings()).singleElement().asString().contains("NOT_IN_COMMITMENT", "Out");
    }

    @Test
    void overridesAndImportsChangeThisCommitmentAlone() {
        postDay(FIRST, hour -> hour == 17 ? 360 : 250);
        String imports = Days.rows(
                        FIRST,
                        (hour, start) -> ",{\"hourBeginning\": \"%s\", \"mw\": %s}"
                                .formatted(start, hour == 17 ? 70 : hour == 3 ? -100 : 0))
                .substring(1);

        Answer study = commit(FIRST, """
                , "netImportsMw": [%s], "overrides": {
                  "offers": [{"market": "DAY_AHEAD", "hourBeginning": "2026-07-15T20:00-04:00", "resource": "Base", "maxMw": 300, "energyOffer": [{"upToMw": 300, "price": 7}]}],
                  "resources": [{"name": "Peaker", "minUpHours": 1}],
                  "hours": [{"hourBeginning": "2026-07-15T09:00-04:00", "loadMw": {"K": 110}}]}""".formatted(imports));

        assertThat(hoursOnline(study, "Peaker")).containsExactly(3, 9);
        assertThat(lbmps(study).get(20)).isEqualTo(7);
        assertThat(hoursOnline(commit(FIRST, ""), "Peaker")).containsExactly(15, 16, 17);
    }

    @Test
    void interfacesSeparatePrices() {
        postDay(FIRST, hour -> 250);
        String paths = Zone.ALL.stream()
                .skip(1)
                .map(zone ->
                        "{\"name\": \"%1$s\", \"from\": \"A\", \"to\": \"%1$s\", \"forwardMw\": 100, \"reverseMw\": 100}"
                                .formatted(zone))
                .collect(joining(","));

        assertThat(lbmps(commit(FIRST, ", \"interfaces\": [" + paths + "]")))
                .hasSize(24)
                .containsOnly(60.0);
    }

    @Test
    void selfCommitmentAndAvailabilityWinOverMinimumTimes() {
        postDay(FIRST, hour -> 250);
        api.post(
                        "/offers",
                        Days.OFFERS
                                + Days.offers(
                                        FIRST,
                                        hour -> hour == 5
                                                ? "Peaker,SELF_COMMITTED_FIXED,70,100,0,100,1,,"
                                                : "Peaker,,0,0,,,,,"))
                .succeeded();

        Answer study = commit(FIRST, "");

        assertThat(hoursOnline(study, "Peaker")).containsExactly(5);
        assertThat(api.get("/schedules?market=DAY_AHEAD&from=2026-07-15&to=2026-07-15&resource=Peaker")
                        .number("scheduledMw"))
                .isEqualTo(70);
        assertThat(codes(study)).contains("MINIMUM_TIMES_SHORTENED");
    }

    @Test
    void regulationThatIsOfferedIsBoughtOnlyWithATarget() {
        postDay(FIRST, hour -> 250);
        api.post(
                        "/offers",
                        "market,hourBeginning,resource,minMw,maxMw,upToMw1,price1,regulationMw,regulationCapacityPrice,regulationMovementPrice\n"
                                + Days.offers(FIRST, hour -> "Base,100,300,300,20,30,5,0"))
                .succeeded();

        assertThat(codes(commit(FIRST, ""))).contains("NO_REGULATION_TARGET");
        assertThat(codes(commit(FIRST, ", \"regulationMw\": 10"))).doesNotContain("NO_REGULATION_TARGET");
    }

    @Test
    void storageIsNotChargedTheCostOfRunningThatItOffers() {
        postDay(FIRST, hour -> 250);
        api.post("/resources", "name,zone,type,energyMwh,chargeMw\nBattery,J,STORAGE,40,10")
                .succeeded();
        IntFunction<Answer> withRunningCost = dollars -> {
            api.post("/offers", Days.OFFERS + Days.offers(FIRST, hour -> "Battery,,0,10," + dollars + ",10,90,,"))
                    .succeeded();
            return commit(FIRST, "");
        };

        Answer free = withRunningCost.apply(0);
        Answer costly = withRunningCost.apply(500);

        assertThat(codes(free)).doesNotContain("STORAGE_COSTS_IGNORED");
        assertThat(codes(costly)).contains("STORAGE_COSTS_IGNORED");
        assertThat(costly.json().requiredAt("/result/costDollars"))
                .isEqualTo(free.json().requiredAt("/result/costDollars"));
    }

    @Test
    void daysOnWhichClocksChangeHaveTheirOwnHours() {
        Map.of("2026-03-08", 23, "2026-11-01", 25).forEach((date, hours) -> {
            postDay(date, hour -> 250);
            assertThat(lbmps(commit(date, ""))).hasSize(hours).containsOnly(20.0);
        });
    }

    @Test
    void whatIsMissingIsNamed() {
        api.post(
                        "/offers",
                        Days.OFFERS
                                + Days.offers(
                                        FIRST, hour -> hour == 3 || hour > 21 ? null : "Nameless,,0,300,0,300,20,,"))
                .succeeded();
        api.post("/forecasts", Days.forecast(FIRST, hour -> 250).replaceAll(".*T21:00:00Z,K.*\n", ""))
                .succeeded();

        JsonNode problem = commit(FIRST, "").problem(422);

        assertThat(problem.get("type").asString()).endsWith("missing-data");
        assertThat(problem.at("/errors/0/detail").asString())
                .contains(
                        "the 3 hours beginning 2026-07-15T03:00:00-04:00, 2026-07-15T22:00:00-04:00 to 2026-07-15T23:00:00-04:00.");
        assertThat(problem.at("/errors/1/detail").asString())
                .contains("lacks K in the hour beginning 2026-07-15T17:00:00-04:00.");
        postDay(FIRST, hour -> 250);
        assertThat(commit(FIRST, "").refusal(422)).contains("have no zone, among them Nameless.");
        assertThat(api.get("/studies").items()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , "units": []                                                               | /units: With a date
            , "netImportsMw": [{"hourBeginning": "2026-07-15T00:00-04:00", "mw": 5}]    | /netImportsMw: There are no net imports for the 23 hours
            , "overrides": {"resources": [{"name": "Paeker"}]}                          | /overrides/resources/0/name: 'Paeker' has no offer
            , "overrides": {"hours": [{"hourBeginning": "2026-07-16T00:00-04:00"}]}     | /overrides/hours/0/hourBeginning: Each entry
            , "storedUncertainty": {}                                                   | /storedUncertainty:""")
    void aWrongRequestIsRefusedAtItsField(String more, String refusal) {
        postDay(FIRST, hour -> 250);

        assertThat(commit(FIRST, more).refusal(422)).startsWith(refusal);
    }

    @Test
    void storageInTheTableShiftsEnergyAndEachDayStartsFromTheLevelThatTheLastEndedAt() {
        api.post("/resources", "name,zone,energyMwh,roundTripEfficiency,finalMwh\nBattery,J,100,0.8,20")
                .succeeded();
        for (String date : List.of(FIRST, SECOND)) {
            postDay(date, hour -> hour == 17 ? 360 : 250);
            api.post("/offers", Days.OFFERS + Days.offers(date, hour -> "Battery,,0,100,,,,,"))
                    .succeeded();
        }

        Answer first = commit(
                FIRST,
                ", \"overrides\": {\"initialStates\": [{\"name\": \"Battery\", \"status\": \"ONLINE\", \"levelMwh\": 100}]}");
        Answer second = commit(SECOND, "");

        assertThat(List.of(first, second))
                .allSatisfy(day -> assertThat(hoursOnline(day, "Peaker")).isEmpty());
        // Base gives all the energy, at $20. The first day has 80 MWh to spare, and the second must buy 60 / 0.8 to
        // give 60.
        assertThat(second.json().at("/result/costDollars").doubleValue()
                        - first.json().at("/result/costDollars").doubleValue())
                .isEqualTo(20 * 80 + 20 * (75 - 60));
    }
}
