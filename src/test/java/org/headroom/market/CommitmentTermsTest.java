package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Interval lengths, start-up tiers, start and stop limits, and limits by interval. */
class CommitmentTermsTest extends ClearingTest {

    private static final String BACKSTOP = "Backstop A max=900 energy=900@100\n";

    @Test
    void intervalsMayBeShortOrRunPastMidnightButNotPastAWeek() {
        String unit = "Unit A max=200 energy=200@20 \n commit Unit online minGen=400";
        JsonNode quarters = committed(unit + Desk.loads(15, "100", "100"));

        assertThat(lbmps(intervalsOf(quarters))).isEqualTo(mw(20, 20));
        assertThat(Stream.of("/costDollars", "/units/0/minGenDollars", "/units/0/revenueDollars")
                        .map(field -> quarters.at(field).doubleValue()))
                .containsExactly(1_200.0, 200.0, 1_000.0);
        assertThat(committed(unit + Desk.loads(1440, "1 1 1 1 1 1 1".split(" ", -1)))
                        .get("costDollars")
                        .doubleValue())
                .isEqualTo(168 * (400 + 20));
        assertThat(api.post(
                                "/commitment-studies",
                                Desk.commitment(unit + Desk.loads(1440, "1 1 1 1 1 1 1 1".split(" ", -1))))
                        .refusal(422))
                .contains("/intervals/7/start", "up to a week");
    }

    @Test
    void aMinimumTimeIsInHoursWhateverTheIntervals() {
        JsonNode result = committed(
                "Base A max=100 energy=100@10 \n Unit A min=10 max=50 energy=50@50 \n commit Unit offline minGen=500"
                        + Desk.loads(20, "130", "50", "50", "50"));

        assertThat(energy(intervalsOf(result), "Unit")).isEqualTo(mw(30, 10, 10, 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 300", "2, 700", "9, 1100"})
    void eachStartPaysTheTierOfItsTimeOffline(int initialHours, double dollars) {
        JsonNode result = committed(
                "Unit A min=50 max=100 energy=100@20 \n commit Unit offline startup=100 cold=2@500 cold=4@900 hours="
                        + initialHours + Desk.loads(60, "80", "0", "80", "0", "80"));

        assertThat(result.at("/units/0/startupDollars").doubleValue()).isEqualTo(dollars);
        assertThat(result.get("gap").doubleValue()).isZero();
    }

    @Test
    void startAndStopLimitsHoldInCommitmentAndInItsClearing() {
        JsonNode result = committed(
                BACKSTOP + "Unit A min=20 max=100 energy=100@20 startupMw=30 shutdownMw=45 \n commit Unit offline"
                        + Desk.loads(60, "200", "200", "200", "200 ~ change Unit offline"));

        assertThat(energy(intervalsOf(result), "Unit")).isEqualTo(mw(30, 100, 45, 0));
        assertThat(result.get("gap").doubleValue()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"'', 110", "shared, 70"})
    void reserveMayShareTheRamp(String shared, double energyMw) {
        Cleared hour = dayAhead(BACKSTOP + "Unit A max=300 energy=300@20 rate=9 SPIN=0 up=1 initial=50 " + shared
                + Desk.loads(60, "200 ~ target NYCA.SPIN=40"));

        assertThat(hour.schedule("Unit")).isEqualTo(mw(energyMw, 0, 40, 0, 0));
        assertThat(hour.at("/prices/A/SPIN")).isEqualTo(shared.isEmpty() ? 0 : 100 - 20);
    }

    @Test
    void anInterfacesLimitMayChangeByInterval() {
        JsonNode result = committed(
                "Far F max=500 energy=500@10 \n Near A min=10 max=500 energy=500@50 \n commit Near offline minGen=500 \n path F A 300 300"
                        + Desk.loads(60, "200", "200 ~ limit FA 120", "200"));

        assertThat(energy(intervalsOf(result), "Near")).isEqualTo(mw(0, 80, 0));
        assertThat(intervalsOf(result).get(1).at("/interfaces/0/congestionPrice"))
                .isEqualTo(40);
    }
}
