package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.headroom.grid.Period;
import org.headroom.market.clearing.MarketCase;
import org.headroom.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Day-ahead commitment over HTTP. */
class CommitmentStudiesTest extends ClearingTest {
    private static final String EVENING = """
            Base A min=100 max=300 energy=300@20
            Peaker A min=40 max=100 energy=100@60 start=10 TEN=3
            commit Base online minGen=1500
            commit Peaker offline startup=900 minGen=2800 minUp=2
            at 2026-07-15T16:00:00-04:00 60
            load A=250
            target NYCA.TEN=50
            interval 2026-07-15T17:00:00-04:00 60
            load A=360
            interval 2026-07-15T18:00:00-04:00 60
            load A=280
            """;

    private JsonNode study(String request) {
        return api.with("Prefer", "wait=120")
                .post("/commitment-studies", request)
                .json();
    }

    private static List<Boolean> online(JsonNode study, int unit) {
        return study.requiredAt("/result/units/" + unit + "/online")
                .valueStream()
                .map(JsonNode::booleanValue)
                .toList();
    }

    @Test
    void commitsPricesAndShowsWhatPricesDidNotRecover() {
        JsonNode study = study(Desk.commitment(EVENING));

        JsonNode result = study.get("result");
        assertThat(online(study, 1)).containsExactly(false, true, true);
        assertThat(result.get("gap").doubleValue()).isZero();
        // Base 4,500 + 490 MWh at $20; the peaker 900 + 5,600 + 20 MWh at $60 + 50 MW at $3.
        assertThat(result.get("costDollars").doubleValue()).isEqualTo(14_300 + 7_850);
        assertThat(result.at("/units/1/offeredDollars").doubleValue()).isEqualTo(7_850);
        assertThat(result.at("/units/1/revenueDollars").doubleValue()).isEqualTo(50 * 3 + 60 * 60 + 40 * 20);
        assertThat(result.at("/units/1/unrecoveredDollars").doubleValue()).isEqualTo(3_300);
        assertThat(result.at("/units/0/unrecoveredDollars").doubleValue()).isZero();

        String clearing = "/clearings/" + result.get("clearing").asString();
        assertThat(api.get(clearing + "/prices?zone=A&product=ENERGY").numbers("price"))
                .as("not zero once committed")
                .isEqualTo(mw(20, 60, 20));
        assertThat(api.get(clearing + "/schedules?resource=Peaker").texts("product"))
                .as("offline, it sells reserve")
                .containsExactly("TEN", "ENERGY", "ENERGY");
        assertThat(api.post("/clearings", api.get(clearing + "/request").text())
                        .json()
                        .get("intervals"))
                .isEqualTo(api.get(clearing).json().get("intervals"));
    }

    @Test
    void aUnitSellsNoReserveWhileItMustRest() {
        JsonNode study = study(Desk.commitment(EVENING.replace("minUp=2", "minUp=2 minDown=3 hours=2")));

        assertThat(api.get("/clearings/" + study.at("/result/clearing").asString())
                        .json()
                        .at("/intervals/0/shortagesMw/NYCA/TEN")
                        .doubleValue())
                .isEqualTo(50);
        assertThat(realTime(
                                "Peaker A max=100 start=10\nat 2026-07-15T16:00:00-04:00\ntarget NYCA.TEN=50\ncommitment-from "
                                        + study.at("/result/clearing").asString())
                        .at("/shortagesMw/NYCA/TEN"))
                .as("nor in real time")
                .isEqualTo(50);
    }

    @Test
    void anHoursOwnStatusIsKept() {
        assertThat(online(study(Desk.commitment(EVENING.replace("load A=250", "load A=250\nchange Peaker online"))), 1))
                .containsExactly(true, true, false);
    }

    @Test
    void aPricingPassIsFeasibleWhenAUnitMustTripFasterThanItRamps() {
        JsonNode study = study(
                Desk.commitment(EVENING.replace("300@20", "300@20 down=0.1 initial=290") + "change Base offline"));

        assertThat(online(study, 0)).containsExactly(true, true, false);
        assertThat(study.at("/result/warnings").findValuesAsString("code")).contains("RAMP_EXCEEDED", "LOAD_SHED");
    }

    /** Staying on would mean a jump to the new minimum. It can stop and start again instead, and then reaches only 460 MW. */
    @Test
    void aRampIsNotBrokenWhereAnotherCommitmentKeepsToIt() {
        JsonNode study = study(Desk.commitment("""
  Big A min=100 max=1000 energy=1000@10 up=1 down=1 initial=100
  Small A max=200 energy=200@60
  Other A max=300 energy=300@50
  commit Big online
  commit Small offline startup=1000
  at 2026-07-15T16:00:00-04:00 60
  interval 2026-07-15T17:00:00-04:00 60
  load A=900
  change Big min=400
  """));

        assertThat(study.at("/result/costDollars").doubleValue()).isEqualTo(60 * 10 + 300 * 50 + 1_000 + 140 * 60);
        assertThat(study.at("/result/warnings").findValuesAsString("code")).containsExactly("PART_DAY");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-08, 23", "2026-11-01, 25"})
    void aDayHasAsManyHoursAsTheClockGivesIt(LocalDate day, int hours) {
        String intervals = Period.ofDay(day).hours().stream()
                .map(hour -> "interval " + hour + " 60\nload A=150\n")
                .collect(joining());

        JsonNode study = study(Desk.commitment("Base A min=100 max=300 energy=300@20\ncommit Base offline startup=700\n"
                + intervals.replaceFirst("interval", "at")));

        assertThat(study.at("/result/costDollars").doubleValue()).isEqualTo(700 + hours * 50 * 20);
        assertThat(study.at("/result/warnings")).isEmpty();
    }

    @Test
    void realTimeCanStartFromTheCommitment() {
        String dayAhead = study(Desk.commitment(EVENING)).at("/result/clearing").asString();
        String realTime = """
                Base A min=100 max=300 energy=300@20
                Peaker A min=40 max=100 energy=100@60
                commitment-from %s
                at 2026-07-15T16:55:00-04:00
                load A=250
                interval 2026-07-15T17:00:00-04:00 5
                load A=250
                interval 2026-07-15T17:05:00-04:00 5
                load A=250
                change Peaker offline
                """.formatted(dayAhead);

        assertThat(intervals(Desk.realTime(realTime)).stream()
                        .map(interval -> interval.schedule("Peaker").get(0)))
                .isEqualTo(mw(0, 40, 0));
        assertThat(api.post("/clearings", Desk.realTime(realTime.replace("16:55", "15:55")))
                        .refusal(422))
                .contains("/intervals/0/start", "no interval at this time");
    }

    @Test
    void theTimeLimitEndsASearchWithItsBestCommitment() {
        JsonNode study = study(hard(4));

        assertThat(study.at("/result/gap").doubleValue()).isStrictlyBetween(0.0, 0.05);
        assertThat(study.at("/result/warnings").findValuesAsString("code")).contains("GAP_NOT_REACHED");
        assertThat(rowsIn("clearing")).isOne();
    }

    @Test
    void aCancelledSearchStopsAndStoresNothing() {
        String route = "/studies/"
                + api.post("/commitment-studies", hard(600)).json().get("id").asString();
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> api.get(route).json().get("progress").doubleValue() >= 0.005);

        api.post(route + "/cancel", "").succeeded();

        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
        assertThat(rowsIn("clearing")).isZero();
    }

    @Test
    void costsMayChangeByTheHour() {
        ObjectNode request = (ObjectNode) Json.MAPPER.readTree(Desk.commitment(EVENING));
        ObjectNode peaker =
                ((ObjectNode) request.at("/units/1")).remove(List.of("startupDollars", "minGenDollarsPerHour"));
        ((ObjectNode) request.at("/intervals/0")).putObject("targetsMw");
        peaker.putArray("hourlyStartupDollars").add(100).add(900).add(900);
        peaker.putArray("hourlyMinGenDollars").add(2_000).add(2_800).add(5_000);

        JsonNode study = study(request.toString());

        // Its two hours are now cheaper before the peak than after it.
        assertThat(online(study, 1)).containsExactly(true, true, false);
        assertThat(study.at("/result/units/1/startupDollars").doubleValue()).isEqualTo(100);
        assertThat(study.at("/result/units/1/minGenDollars").doubleValue()).isEqualTo(4_800);

        peaker.putArray("hourlyMinGenDollars").add(2_000);
        assertThat(api.post("/commitment-studies", request.toString()).refusal(422))
                .isEqualTo(
                        "/units/1/hourlyMinGenDollars: hourlyMinGenDollars has 1 entries, and there are 3 intervals. Give one for each.");
    }

    /** Quick to round, and slow to prove. */
    private static String hard(double seconds) {
        SyntheticFleet fleet = SyntheticFleet.of(30, Market.DAY_AHEAD, 24, 1);
        MarketCase market = fleet.market();
        return Json.MAPPER.writeValueAsString(Map.of(
                "resources",
                market.resources(),
                "units",
                fleet.units(),
                "interfaces",
                market.interfaces(),
                "intervals",
                market.intervals(),
                "relativeGap",
                0.0,
                "timeLimitSeconds",
                seconds));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            commit Peaker     | commit Peker                          | /units/1/name: 'Peker' is not among
            minUp=2           | mustRun minDown=4 hours=1             | /units/1: 'Peaker' must be ONLINE in interval 0
            start=10 TEN=3    | start=10                              | /resources/1/reserveOffer
            start=10 TEN=3    | start=10 TEN=3 rate=2                 | /resources/1/reserveOffer
            start=10 TEN=3    | start=10 TEN=3 initial=50             | /units/1/initialStatus
            start=10 TEN=3    | start=10 TEN=3 online                 | /units/1/initialStatus
            18:00:00-04:00 60 | 19:00:00-04:00 60                     | /intervals/2/start
            startup=900       | startup=900 cold=4@400                | /units/1/coldStarts
            """)
    void whatCannotBeCommittedIsRefusedBeforeItIsQueued(String given, String instead, String refusal) {
        assertThat(api.post("/commitment-studies", Desk.commitment(EVENING.replace(given, instead)))
                        .refusal(422))
                .startsWith(refusal);
        assertThat(rowsIn("study")).isZero();
    }
}
