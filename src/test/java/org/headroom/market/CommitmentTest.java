package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.energy;
import static org.headroom.market.Cleared.lbmps;
import static org.headroom.market.Cleared.mw;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.market.commitment.UnitOutcome;
import org.headroom.market.pglib.PglibCase;
import org.headroom.market.service.CommitmentRequest;
import org.headroom.testing.Json;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.node.ObjectNode;

/** Day-ahead commitment of small fleets, worked on paper. */
class CommitmentTest extends ClearingTest {

    static final String EVENING = """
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

    private static List<String> codes(Commitment commitment) {
        return Messages.codes(commitment.result().warnings());
    }

    @Test
    void commitsPricesAndShowsWhatPricesDidNotRecover() {
        Commitment evening = committed(EVENING);
        UnitOutcome peaker = evening.unit("Peaker");

        assertThat(peaker.online()).containsExactly(false, true, true);
        assertThat(lbmps(evening.intervals())).isEqualTo(mw(20, 60, 20));
        // Base 4,500 + 490 MWh at $20; the peaker 900 + 5,600 + 20 MWh at $60 + 50 MW at $3.
        assertThat(evening.result().cost()).isEqualTo(14_300 + 7_850);
        assertThat(peaker.offeredDollars()).isEqualByComparingTo("7850");
        assertThat(peaker.revenueDollars().doubleValue()).isEqualTo(50 * 3 + 60 * 60 + 40 * 20);
        assertThat(peaker.unrecoveredDollars()).isEqualByComparingTo("3300");
    }

    @Test
    void aUnitSellsNoReserveDuringItsMinimumDownTime() {
        Commitment evening = committed(EVENING.replace("minUp=2", "minUp=2 minDown=3 hours=2"));

        assertThat(evening.intervals().get(0).at("/shortagesMw/NYCA/TEN")).isEqualTo(50);
        assertThat(realTime(
                                "Peaker A max=100 start=10\nat 2026-07-15T16:00:00-04:00\ntarget NYCA.TEN=50\ncommitment-from "
                                        + evening.id())
                        .at("/shortagesMw/NYCA/TEN"))
                .as("nor in real time")
                .isEqualTo(50);
    }

    @Test
    void anHoursOwnStatusIsKept() {
        assertThat(committed(EVENING.replace("load A=250", "load A=250\nchange Peaker online"))
                        .unit("Peaker")
                        .online())
                .containsExactly(true, true, false);
    }

    @Test
    void aPricingPassIsFeasibleWhenAUnitMustTripFasterThanItRamps() {
        Commitment evening =
                committed(EVENING.replace("300@20", "300@20 down=0.1 initial=290") + "change Base offline");

        assertThat(evening.unit("Base").online()).containsExactly(true, true, false);
        assertThat(codes(evening)).contains("RAMP_EXCEEDED", "LOAD_SHED");
    }

    /** Staying on would mean a jump to the new minimum. It can stop and start again instead, and then reaches only 460 MW. */
    @Test
    void aRampIsNotBrokenWhereAnotherCommitmentKeepsToIt() {
        Commitment day = committed("""
  Big A min=100 max=1000 energy=1000@10 up=1 down=1 initial=100
  Small A max=200 energy=200@60
  Other A max=300 energy=300@50
  commit Big online
  commit Small offline startup=1000
  at 2026-07-15T16:00:00-04:00 60
  interval 2026-07-15T17:00:00-04:00 60
  load A=900
  change Big min=400
  """);

        assertThat(day.result().cost()).isEqualTo(60 * 10 + 300 * 50 + 1_000 + 140 * 60);
        assertThat(codes(day)).containsExactly("PART_DAY");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-08, 23", "2026-11-01, 25"})
    void aDayHasAsManyHoursAsTheClockGivesIt(LocalDate date, int hours) {
        String intervals = Period.ofDay(date).hours().stream()
                .map(hour -> "interval " + hour + " 60\nload A=150\n")
                .collect(joining());

        Commitment day = committed("Base A min=100 max=300 energy=300@20\ncommit Base offline startup=700\n"
                + intervals.replaceFirst("interval", "at"));

        assertThat(day.result().cost()).isEqualTo(700 + hours * 50 * 20);
        assertThat(codes(day)).isEmpty();
    }

    @Test
    void costsMayChangeByTheHour() {
        ObjectNode request = (ObjectNode) Json.MAPPER.readTree(MarketSheet.commitment(EVENING));
        ObjectNode peaker =
                ((ObjectNode) request.at("/units/1")).remove(List.of("startupDollars", "minGenDollarsPerHour"));
        ((ObjectNode) request.at("/intervals/0")).putObject("targetsMw");
        peaker.putArray("hourlyStartupDollars").add(100).add(900).add(900);
        peaker.putArray("hourlyMinGenDollars").add(2_000).add(2_800).add(5_000);

        UnitOutcome outcome = commit(request.toString()).unit("Peaker");

        // Its two hours are now cheaper before the peak than after it.
        assertThat(outcome.online()).containsExactly(true, true, false);
        assertThat(outcome.startupDollars()).isEqualByComparingTo("100");
        assertThat(outcome.minGenDollars()).isEqualByComparingTo("4800");
        peaker.putArray("hourlyMinGenDollars").add(2_000);
        assertThat(Messages.refusalOf(() -> commit(request.toString())))
                .isEqualTo(
                        "/units/1/hourlyMinGenDollars: hourlyMinGenDollars has 1 entries, and there are 3 intervals. Give one for each.");
    }

    /** Steam can rise only to 160 MW. The turbine gives the other 40 and the reserve, after a start that is cold by then. */
    @Test
    void aSmallPglibCase() {
        PglibCase file = Json.MAPPER
                .rebuild()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build()
                .readValue(Path.of("src/main/resources/api-examples/startPglibStudy.json"), PglibCase.class);

        Commitment day = commit(CommitmentRequest.of(file, 0.0, null));

        assertThat(energy(day.intervals(), "Synthetic steam")).isEqualTo(mw(100, 160, 100));
        assertThat(energy(day.intervals(), "Synthetic wind")).isEqualTo(mw(20, 20, 20));
        assertThat(day.result().cost()).isEqualTo(360 * 20 + 300 + 900 + 30 * 60);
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
    void whatCannotBeCommittedIsRefused(String given, String instead, String refusal) {
        assertThat(Messages.refusalOf(() -> committed(EVENING.replace(given, instead))))
                .startsWith(refusal);
    }
}
