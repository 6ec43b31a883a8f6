package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.headroom.uncertainty.Given.DAY;
import static org.headroom.uncertainty.Given.FORECASTS;
import static org.headroom.uncertainty.Given.HOUR;
import static org.headroom.uncertainty.Given.LOAD_STATISTICS;
import static org.headroom.uncertainty.Given.STATISTICS;
import static org.headroom.uncertainty.Given.THE_HOUR;
import static org.headroom.uncertainty.Given.WIND_STATISTICS;
import static org.headroom.uncertainty.Given.Z95;
import static org.headroom.uncertainty.Given.load;

import java.util.Set;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementsTest extends ServiceTest {
    private static final String DAY_AHEAD = "/requirements?" + THE_HOUR + "&product=DAY_AHEAD_30";

    @BeforeEach
    void enterStatistics() {
        api.put("/statistics/2025", STATISTICS + LOAD_STATISTICS + WIND_STATISTICS)
                .succeeded();
    }

    @Test
    void regionsNestAndEachProductHasItsHorizon() {
        forecast(load(HOUR, 1000));

        Answer answer = api.get("/requirements?" + THE_HOUR);

        assertThat(answer.warnings()).isEmpty();
        assertThat(api.get(DAY_AHEAD).numbers("netLoadForecastMw"))
                .containsExactly(11000.0, 6000.0, 5000.0, 1000.0, 1000.0);
        assertThat(answer.texts("product")).hasSize(15).startsWith("DAY_AHEAD_30", "REAL_TIME_30", "REAL_TIME_10");
        assertThat(answer.numbers("requirementMw").stream()
                        .limit(3)
                        .mapToDouble(mw -> mw)
                        .toArray())
                .containsExactly(new double[] {110 + Z95 * 220, Z95 * 110, Z95 * 55}, within(1e-6));
    }

    @Test
    void aRowExplainsItself() {
        forecast(load(HOUR, 1000) + HOUR + ",D,LAND_WIND,600,2000\n");

        Answer row = api.get(DAY_AHEAD + "&region=NYCA");

        double deviation = Math.hypot(220, 171);
        assertThat(row.number("requirementMw")).isCloseTo(110 + 27 + Z95 * deviation, within(1e-6));
        assertThat(row.number("landWindContributionMw")).isCloseTo(27 + Z95 * 171 * 171 / deviation, within(1e-6));
        assertThat(row.number("netLoadContributionMw")).isCloseTo(110 + Z95 * 220 * 220 / deviation, within(1e-6));
        assertThat(row.texts("landWindBin")).containsExactly("0.2 to 0.4");
        assertThat(row.number("statisticsYear")).isEqualTo(2025);
        assertThat(row.number("statisticsVersion")).isEqualTo(1);
    }

    @Test
    void theStatewideShareOfCapacityPicksEveryRegionsBin() {
        forecast(load(HOUR, 1000) + HOUR + ",K,LAND_WIND,90,100\n" + HOUR + ",A,LAND_WIND,10,900\n");

        assertThat(api.get(DAY_AHEAD + "&region=LI").texts("landWindBin")).containsExactly("up to 0.2");
    }

    @ParameterizedTest
    @CsvSource({"934.16, up to 0.2", "934.17, 0.2 to 0.4", "2802.48, 0.4 to 0.6", "2802.49, above 0.6"})
    void anEdgeBelongsToTheBinBelow(String mw, String bin) {
        forecast(load(HOUR, 1000) + HOUR + ",A,LAND_WIND," + mw + ",4670.8\n");

        assertThat(api.get(DAY_AHEAD + "&region=NYCA").texts("landWindBin")).containsExactly(bin);
    }

    @Test
    void offshoreWindBorrowsLandWindsStatisticsAndSaysSo() {
        forecast(load(HOUR, 1000) + HOUR + ",K,OFFSHORE_WIND,700,1000\n");

        Answer row = api.get(DAY_AHEAD + "&region=LI");

        assertThat(row.number("requirementMw")).isCloseTo(10 + 17.5 + Z95 * Math.hypot(20, 86.8), within(1e-6));
        assertThat(row.texts("offshoreWindBorrowed")).containsExactly("true");
        assertThat(row.warnings()).singleElement().asString().startsWith("BORROWED_STATISTICS");
    }

    @Test
    void aRequirementIsNeverNegative() {
        forecast(load(HOUR, 1000));

        assertThat(api.get(DAY_AHEAD + "&region=LI&percentile=0.05").number("requirementMw"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-08, 2026-03-08T00:00-05:00, 2026-03-09T00:00-04:00, 23",
        "2026-11-01, 2026-11-01T00:00-04:00, 2026-11-02T00:00-05:00, 25"
    })
    void daysOfClockChangeHaveAllTheirHours(String day, String start, String end, int hours) {
        forecast(Given.loadBetween(start, end));

        Answer answer = api.get("/requirements?from=" + day + "&to=" + day);

        assertThat(answer.warnings()).isEmpty();
        assertThat(answer.items()).hasSize(hours * 15);
        assertThat(Set.copyOf(answer.texts("hourBeginning"))).hasSize(hours);
    }

    @Test
    void theStatisticsChangeAtNewYorksNewYear() {
        api.put("/statistics/2026", STATISTICS + LOAD_STATISTICS).succeeded();
        forecast(Given.loadBetween("2026-12-31T23:00-05:00", "2027-01-01T01:00-05:00"));
        String both = "/requirements?from=2026-12-31&to=2027-01-01&region=LI&product=DAY_AHEAD_30";

        assertThat(api.get(both).numbers("statisticsYear")).containsExactly(2025.0, 2026.0);
        assertThat(api.get(both + "&statisticsYear=2025").numbers("statisticsYear"))
                .containsExactly(2025.0, 2025.0);
    }

    @Test
    void aMissingZoneWithholdsOnlyTheRegionsThatHoldIt() {
        forecast(load(HOUR, 1000).replace(HOUR + ",F,NET_LOAD,1000.0,\n", ""));

        Answer answer = api.get(DAY_AHEAD);

        assertThat(answer.texts("region")).containsExactly("SENY", "NYC", "LI");
        assertThat(answer.warnings())
                .singleElement()
                .asString()
                .contains("NO_LOAD_FORECAST", "Zone F", "NYCA, EAST in");
    }

    @Test
    void missingStatisticsWithholdOnlyTheRegionsThatNeedThem() {
        forecast(load(HOUR, 1000) + HOUR + ",F,SOLAR,100,500\n" + HOUR + ",K,SOLAR,0,500\n");

        Answer answer = api.get(DAY_AHEAD);

        assertThat(answer.texts("region")).containsExactly("SENY", "NYC", "LI");
        assertThat(answer.warnings()).singleElement().asString().contains("NO_STATISTICS", "SOLAR");
    }

    @Test
    void aBinThatWasNotMeasuredIsNotReplacedByItsNeighbour() {
        api.put("/statistics/2025", """
                component,horizon,binAbove,binUpTo,mean,standardDeviation
                NET_LOAD,DAY_AHEAD,,,0,0.02
                LAND_WIND,DAY_AHEAD,,0.2,0,0.4
                LAND_WIND,DAY_AHEAD,0.6,,0,0.1
                """).succeeded();
        forecast(load(HOUR, 1000) + HOUR + ",A,LAND_WIND,500,1000\n");

        assertThat(api.get(DAY_AHEAD + "&region=NYCA").refusal(422)).contains("lack the bin that LAND_WIND falls in");
    }

    @Test
    void windWithoutCapacityIsWithheldUntilItIsPosted() {
        Answer posted = api.post(
                "/forecasts",
                FORECASTS + load(HOUR, 1000) + HOUR + ",A,LAND_WIND,100,\n" + HOUR + ",B,LAND_WIND,100,200\n");
        assertThat(posted.warnings()).singleElement().asString().startsWith("NO_CAPACITY");
        assertThat(api.get(DAY_AHEAD + "&region=NYCA").refusal(422)).contains("Post capacityMw");

        forecast(HOUR + ",A,LAND_WIND,100,800\n");

        assertThat(api.get(DAY_AHEAD + "&region=NYCA").texts("landWindBin")).containsExactly("up to 0.2");
    }

    @Test
    void aHoleInADaysWindCountsAsZeroWithAWarning() {
        forecast(load(HOUR, 1000) + "2026-07-15T03:00-04:00,A,LAND_WIND,100,1000\n");

        Answer row = api.get(DAY_AHEAD + "&region=NYCA");

        assertThat(row.number("landWindForecastMw")).isZero();
        assertThat(row.warnings()).singleElement().asString().contains("ASSUMED_ZERO", "LAND_WIND in zone A", HOUR);
    }

    @Test
    void hoursWithoutAForecastAreNamed() {
        forecast(load(HOUR, 1000));

        assertThat(api.get("/requirements?" + DAY).warnings())
                .singleElement()
                .asString()
                .contains("NO_LOAD_FORECAST", "23 hours");
    }

    @Test
    void nothingLeftIsAProblemThatSaysWhy() {
        assertThat(api.get("/requirements?" + DAY).refusal(422)).contains("no NET_LOAD forecast");
        forecast(load(HOUR, 1000));
        assertThat(api.get(DAY_AHEAD + "&statisticsYear=2020").refusal(422)).contains("no statistics for 2020");
    }

    @Test
    void aWhatIfUsesOnlyWhatIsPostedAndStoresNothing() {
        forecast(load(HOUR, 1000) + HOUR + ",K,LAND_WIND,600,2000\n");
        long revisions = rowsIn("revision");

        Answer row = api.post("/requirements/what-if?region=LI&product=DAY_AHEAD_30", FORECASTS + load(HOUR, 2000));

        assertThat(row.number("requirementMw")).isCloseTo(20 + Z95 * 40, within(1e-6));
        assertThat(rowsIn("revision")).isEqualTo(revisions);
        assertThat(api.get(DAY_AHEAD + "&region=LI").number("netLoadForecastMw"))
                .isEqualTo(1000);
    }

    private void forecast(String rows) {
        api.post("/forecasts", FORECASTS + rows).succeeded();
    }
}
