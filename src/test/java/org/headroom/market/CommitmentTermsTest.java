package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.energy;
import static org.headroom.market.Cleared.lbmps;
import static org.headroom.market.Cleared.mw;

import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Interval lengths, start-up tiers, start and stop limits, and limits by interval. */
class CommitmentTermsTest extends ClearingTest {

    private static final String BACKSTOP = "Backstop A max=900 energy=900@100\n";

    @Test
    void intervalsMayBeShortOrRunPastMidnightButNotPastAWeek() {
        String unit = "Unit A max=200 energy=200@20 \n commit Unit online minGen=400";
        Commitment quarters = committed(unit + MarketSheet.loads(15, "100", "100"));

        assertThat(lbmps(quarters.intervals())).isEqualTo(mw(20, 20));
        assertThat(quarters.result().cost()).isEqualTo(1_200);
        assertThat(quarters.unit("Unit").minGenDollars()).isEqualByComparingTo("200");
        assertThat(quarters.unit("Unit").revenueDollars()).isEqualByComparingTo("1000");
        assertThat(committed(unit + MarketSheet.loads(1440, "1 1 1 1 1 1 1".split(" ", -1)))
                        .result()
                        .cost())
                .isEqualTo(168 * (400 + 20));
        assertThat(Messages.refusalOf(() ->
                        committed(unit + MarketSheet.loads(1440, "1 1 1 1 1 1 1 1".split(" ", -1)))))
                .contains("/intervals/7/start", "up to a week");
    }

    @Test
    void aMinimumTimeIsInHoursWhateverTheIntervals() {
        Commitment result = committed(
                "Base A max=100 energy=100@10 \n Unit A min=10 max=50 energy=50@50 \n commit Unit offline minGen=500"
                        + MarketSheet.loads(20, "130", "50", "50", "50"));

        assertThat(energy(result.intervals(), "Unit")).isEqualTo(mw(30, 10, 10, 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 300", "2, 700", "9, 1100"})
    void eachStartPaysTheTierOfItsTimeOffline(int initialHours, double dollars) {
        Commitment result = committed(
                "Unit A min=50 max=100 energy=100@20 \n commit Unit offline startup=100 cold=2@500 cold=4@900 hours="
                        + initialHours + MarketSheet.loads(60, "80", "0", "80", "0", "80"));

        assertThat(result.unit("Unit").startupDollars().doubleValue()).isEqualTo(dollars);
        assertThat(result.result().gap()).isZero();
    }

    @Test
    void startAndStopLimitsHoldInCommitmentAndInItsClearing() {
        Commitment result = committed(
                BACKSTOP + "Unit A min=20 max=100 energy=100@20 startupMw=30 shutdownMw=45 \n commit Unit offline"
                        + MarketSheet.loads(60, "200", "200", "200", "200 ~ change Unit offline"));

        assertThat(energy(result.intervals(), "Unit")).isEqualTo(mw(30, 100, 45, 0));
        assertThat(result.result().gap()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"'', 110", "shared, 70"})
    void reserveMayShareTheRamp(String shared, double energyMw) {
        Cleared hour = dayAhead(BACKSTOP + "Unit A max=300 energy=300@20 rate=9 SPIN=0 up=1 initial=50 " + shared
                + MarketSheet.loads(60, "200 ~ target NYCA.SPIN=40"));

        assertThat(hour.schedule("Unit")).isEqualTo(mw(energyMw, 0, 40, 0, 0));
        assertThat(hour.at("/prices/A/SPIN")).isEqualTo(shared.isEmpty() ? 0 : 100 - 20);
    }

    @Test
    void anInterfacesLimitMayChangeByInterval() {
        Commitment result = committed(
                "Far F max=500 energy=500@10 \n Near A min=10 max=500 energy=500@50 \n commit Near offline minGen=500 \n path F A 300 300"
                        + MarketSheet.loads(60, "200", "200 ~ limit FA 120", "200"));

        assertThat(energy(result.intervals(), "Near")).isEqualTo(mw(0, 80, 0));
        assertThat(result.intervals().get(1).at("/interfaces/0/congestionPrice"))
                .isEqualTo(40);
    }
}
