package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.headroom.uncertainty.Given.HISTORY;
import static org.headroom.uncertainty.Given.LOAD_STATISTICS;
import static org.headroom.uncertainty.Given.STATISTICS;
import static org.headroom.uncertainty.Given.WIND_STATISTICS;

import java.util.List;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest extends ServiceTest {
    private static final String COMPUTE = "{\"year\": 2025}";

    private static final String WIND = """
            2025-06-01T00:00-04:00,LAND_WIND,100,,,90,1000
            2025-06-01T01:00-04:00,LAND_WIND,200,,,140,1000
            2025-06-01T02:00-04:00,LAND_WIND,10,,,-1,1000
            2025-06-01T03:00-04:00,LAND_WIND,9,,,50,1000
            2025-06-01T04:00-04:00,LAND_WIND,0,,,50,1000
            2025-06-01T05:00-04:00,LAND_WIND,100,,,,1000
            2025-06-01T06:00-04:00,LAND_WIND,,,,50,1000
            2025-06-01T07:00-04:00,LAND_WIND,100,,,50,0
            2025-06-01T08:00-04:00,LAND_WIND,700,,,700,1000
            """;

    @Test
    void everyHorizonIsDividedByTheDayAheadForecastOverNewYorksYear() {
        api.post("/history", HISTORY + """
                2024-12-31T23:00-05:00,NET_LOAD,1000,1000,1000,1400,
                2025-01-01T00:00-05:00,NET_LOAD,1000,1080,1100,1100,
                2025-12-31T23:00-05:00,NET_LOAD,2000,1880,1980,2000,
                2026-01-01T00:00-05:00,NET_LOAD,1000,1000,1000,1400,
                """).succeeded();

        Answer statistics = api.post("/statistics", COMPUTE);

        // The errors are 0.1 and 0; 0.02 and 0.06; 0 and 0.01.
        // The sample deviation of two is their distance over root 2.
        assertThat(statistics.texts("horizon")).containsExactly("DAY_AHEAD", "AHEAD_60", "AHEAD_30");
        assertThat(statistics.numbers("mean"))
                .zipSatisfy(
                        List.of(0.05, 0.04, 0.005),
                        (got, mean) -> assertThat(got).isCloseTo(mean, within(1e-12)));
        assertThat(statistics.numbers("standardDeviation"))
                .zipSatisfy(
                        List.of(0.1, 0.04, 0.01),
                        (got, distance) -> assertThat(got).isCloseTo(distance / Math.sqrt(2), within(1e-12)));
        assertThat(statistics.status()).isEqualTo(201);
        assertThat(statistics.headers("Location")).containsExactly("/api/v1/statistics/2025?version=1");
    }

    @Test
    void everyHourLeftOutIsCountedByReason() {
        api.post("/history", HISTORY + WIND).succeeded();

        Answer statistics = api.post("/statistics", COMPUTE);

        assertThat(statistics.number("count")).isEqualTo(3);
        assertThat(statistics.number("mean")).isCloseTo((0.1 + 0.3 + 1.1) / 3, within(1e-12));
        assertThat(statistics
                        .json()
                        .get("hoursLeftOut")
                        .valueStream()
                        .map(hours -> hours.get("reason").asString() + " " + hours.get("hours")))
                .containsExactlyInAnyOrder(
                        "NO_HISTORY 8751",
                        "SMALL_FORECAST 1",
                        "ZERO_FORECAST 1",
                        "NO_ACTUAL 1",
                        "NO_DAY_AHEAD_FORECAST 1",
                        "NO_CAPACITY 1",
                        "ALONE_IN_BIN 1");
        assertThat(statistics.warnings().stream().map(warning -> warning.substring(0, warning.indexOf(':'))))
                .containsExactly("PART_YEAR", "THIN_BIN", "EMPTY_BIN", "EMPTY_BIN", "EMPTY_BIN");
    }

    @Test
    void theCutAndTheEdgesCanBeChosen() {
        api.post("/history", HISTORY + WIND).succeeded();

        Answer statistics = api.post(
                "/statistics", "{\"year\": 2025, \"minForecastShare\": 0, \"binEdges\": {\"LAND_WIND\": [0.05]}}");

        assertThat(statistics.numbers("count")).containsExactly(2.0, 3.0);
    }

    @Test
    void aLoadFarFromItsForecastIsPointedOut() {
        api.post(
                        "/history",
                        HISTORY
                                + "2025-06-01T00:00-04:00,NET_LOAD,1000,,,99,\n2025-06-01T01:00-04:00,NET_LOAD,1000,,,990,")
                .succeeded();

        assertThat(api.post("/statistics", COMPUTE).warnings())
                .anyMatch(warning -> warning.startsWith("SUSPECT_HOURS") && warning.contains("06-01T00:00"));
    }

    @Test
    void aVersionNeverChanges() {
        api.post("/history", HISTORY + WIND).succeeded();
        String first = api.post("/statistics", COMPUTE).succeeded().text();

        api.post("/history", HISTORY + "2025-06-01T00:00-04:00,LAND_WIND,,,,10,")
                .succeeded();
        api.post("/statistics", COMPUTE).succeeded();
        api.put("/statistics/2025", STATISTICS + LOAD_STATISTICS).succeeded();

        assertThat(api.get("/statistics/2025?version=1").text()).isEqualTo(first);
        assertThat(api.get("/statistics/2025").json().get("version").intValue()).isEqualTo(3);
        assertThat(api.get("/statistics").texts("source")).containsExactly("COMPUTED", "COMPUTED", "PUBLISHED");
        assertThatThrownBy(() -> jdbc.sql("update statistics_item set mean = 0").update())
                .hasMessageContaining("never change");
    }

    @Test
    void aTableEnteredAgainFromItsOwnCsvIsTheSameVersion() {
        String first = api.put("/statistics/2025", STATISTICS + WIND_STATISTICS + LOAD_STATISTICS)
                .succeeded()
                .text();

        assertThat(api.put(
                                "/statistics/2025",
                                api.get("/statistics/2025?format=csv").text())
                        .text())
                .isEqualTo(first);
    }

    @Test
    void percentSignsAreUnderstood() {
        assertThat(api.put("/statistics/2025", STATISTICS + "NET_LOAD,DAY_AHEAD,,0.7%,2.9 %")
                        .number("standardDeviation"))
                .isEqualTo(0.029);
    }

    @Test
    void aSkippedBinIsPointedOut() {
        Answer entered = api.put(
                "/statistics/2025", STATISTICS + WIND_STATISTICS.replace("LAND_WIND,DAY_AHEAD,0.4,0.045,0.285\n", ""));

        assertThat(entered.warnings()).singleElement().asString().startsWith("UNUSUAL_BINS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SOLAR,DAY_AHEAD,,4,50                          | 2 standardDeviation | Give a fraction
            NET_LOAD,DAY_AHEAD,,0,2.8                      | 2 standardDeviation | Give a fraction
            NET_LOAD,DAY_AHEAD,,0,-0.1                     | 2 standardDeviation | from 0 to
            NET_LOAD,DAY_AHEAD,0.5,0,0.1                   | 2 binUpTo           | one bin
            SOLAR,DAY_AHEAD,30,0,0.1                       | 2 binUpTo           | share of capacity
            SOLAR,DAY_AHEAD,,0,0.1/SOLAR,DAY_AHEAD,,0,0.2  | 3 binUpTo           | already has a bin
            SOLAR,DAY_AHEAD,0.3,0,0.1                      | /items              | no top bin
            """)
    void aWrongTableIsRefused(String rows, String place, String cause) {
        assertThat(api.put("/statistics/2025", STATISTICS + rows.replace('/', '\n'))
                        .refusal(422))
                .startsWith(place + ":")
                .contains(cause);
        assertThat(rowsIn("statistics_version")).isZero();
    }

    @Test
    void aYearWithoutActualsIsRefusedWithTheReason() {
        api.post("/history", HISTORY + "2025-06-01T00:00-04:00,NET_LOAD,1000,,,,")
                .succeeded();

        assertThat(api.post("/statistics", COMPUTE).refusal(422))
                .contains("too little history", "1 hours with NO_ACTUAL");
        assertThat(api.get("/statistics/2025").refusal(404)).contains("no statistics for 2025");
    }
}
