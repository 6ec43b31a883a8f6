package org.headroom.nyiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.Days;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NYISO's own files, with the faults that they were published with, and other layouts. The right values were calculated separately. */
class FaultyDaysTest extends ServiceTest {
    private Answer importFile(String name) {
        return api.post("/imports/nyiso", ReferenceData.file("nyiso/" + name)).succeeded();
    }

    private static List<String> codes(Answer receipt) {
        return receipt.json().get("warnings").findValuesAsString("code");
    }

    /** By the hour, written like 03-04:00. */
    private Map<String, Double> stored(String day, String field) {
        Map<String, Double> values = new LinkedHashMap<>();
        api.get("/history?from=%1$s&to=%1$s".formatted(day)).items().stream()
                .filter(row -> row.has(field))
                .forEach(row -> {
                    String hour = row.get("hourBeginning").asString();
                    values.put(
                            hour.substring(11, 13) + hour.substring(19),
                            row.get(field).doubleValue());
                });
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20060304palIntegrated | 21 | 05 06 07 |          |           | ZERO_LOAD
            20110707pal           | 24 |          | 07-04:00 | 21541.37  | ZERO_LOAD
            20130617pal           | 23 | 11       |          |           | ZERO_LOAD
            20090528pal           | 24 |          | 08-04:00 | 18440.12  | ZERO_LOAD
            20010621palIntegrated | 23 | 09       |          |           | CONFLICTING_VALUES
            20020715palIntegrated | 22 | 06 10    |          |           | CONFLICTING_VALUES
            20040521palIntegrated | 22 | 22 23    |          |           | CONFLICTING_VALUES
            20011016palIntegrated | 12 | 12 23    |          |           | CONFLICTING_VALUES
            20050218pal           | 24 |          | 21-05:00 | 20798.60  | CONFLICTING_VALUES
            20060402palIntegrated | 23 |          | 03-04:00 | 12799.8   | WRONG_TIME_ZONE_LABEL
            20061029palIntegrated | 23 | 01       | 02-05:00 | 13203.6   | WRONG_TIME_ZONE_LABEL
            20071009palIntegrated | 24 |          | 19-04:00 | 21593.4   | NEGATIVE_MILLWOOD
            20071009pal           | 24 |          | 19-04:00 | 21620.75  | NEGATIVE_MILLWOOD
            20050326palIntegrated | 21 | 01 18 19 |          |           | IMPOSSIBLE_VALUE
            20121031palIntegrated | 21 | 04 05 06 |          |           | FROZEN_ZONES
            20080405isolf         | 24 |          | 17-04:00 | 16356     | ROWS_LEFT_OUT
            20030815palIntegrated | 16 |          | 00-04:00 | 8132      | CONFLICTING_VALUES""")
    void aFaultyHourIsLeftOutAndNamedAndTheRestIsStored(
            String file, int hours, String leftOut, String hour, Double mw, String code) {
        Answer receipt = importFile("faulty-days/" + file + ".csv");

        Map<String, Double> stored = stored(
                LocalDate.parse(file.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                        .toString(),
                file.contains("isolf") ? "dayAheadMw" : "actualMw");
        assertThat(stored).hasSize(hours);
        assertThat(receipt.warnings()).anyMatch(warning -> warning.startsWith(code + ": " + file));
        if (leftOut != null) {
            assertThat(stored.keySet()).noneMatch(kept -> leftOut.contains(kept.substring(0, 2)));
        }
        if (hour != null) {
            assertThat(stored.get(hour)).isCloseTo(mw, within(0.005));
        }
    }

    @Test
    void loadThatWasTrulyLowOrSteadyGetsNoWarning() {
        assertThat(codes(importFile("faulty-days/20121030palIntegrated.csv"))).isEmpty();
        assertThat(codes(importFile("faulty-days/20010622palIntegrated.csv"))).containsExactly("MERGED_ZONES");
        assertThat(rowsIn("history")).isEqualTo(48);
    }

    @ParameterizedTest
    @CsvSource({"pal, palIntegrated", "palIntegrated, pal"})
    void readingsFillAnHourThatTheHourlyFileHasAsZero(String first, String second) {
        importFile("faulty-days/20100907" + first + ".csv");
        importFile("faulty-days/20100907" + second + ".csv");

        assertThat(stored("2010-09-07", "actualMw").get("11-04:00")).isCloseTo(23_776.02, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "20011201palIntegrated, 738, CONFLICTING_VALUES, 6",
        "20140401pal, 720, NEGATIVE_MILLWOOD, 2",
        "20140401palIntegrated, 720, NEGATIVE_MILLWOOD, 2"
    })
    void aMonthKeepsItsGoodHoursAndNamesEveryFaultyFile(String zip, int hours, String code, int files) {
        assertThat(codes(importFile("faulty-days/" + zip + "_csv.zip")))
                .filteredOn(code::equals)
                .hasSize(files);
        assertThat(rowsIn("history")).isEqualTo(hours);
    }

    @ParameterizedTest
    @CsvSource({
        "2006, '', 8755, 0.0231953, 0.0290642, 1707.52",
        "2006, 0402|1029|1212, 8685, 0.0232586, 0.0291331, 1711.77",
        "2010, '', 8759, 0.0253559, 0.0313944, 1851.65"
    })
    void aYearsStatisticsLeaveItsFaultsOut(
            int year, String withoutDays, int hours, double mean, double deviation, double requirementMw)
            throws IOException {
        importFile("faulty-days/" + year + "isolf.zip");
        Map<String, byte[]> actuals =
                Zips.read(Files.readAllBytes(ReferenceData.file("nyiso/faulty-days/" + year + "palIntegrated.zip")));
        actuals.keySet().removeIf(name -> name.matches(year + "(" + withoutDays + ")pal.*"));
        api.post("/imports/nyiso", Zips.of(actuals)).succeeded();

        assertStatistics(year, hours, mean, deviation);
        assertThat(api.post(
                                "/requirements/what-if?region=NYCA&product=DAY_AHEAD_30",
                                Days.forecast((year + 1) + "-07-15", hour -> 24_049))
                        .numbers("requirementMw")
                        .get(0))
                .isCloseTo(requirementMw, within(0.005));
    }

    private void assertStatistics(int year, int hours, double mean, double deviation) {
        Answer statistics = api.post("/statistics", "{\"year\": " + year + "}");
        assertThat(statistics.number("count")).isEqualTo(hours);
        assertThat(statistics.number("mean")).isCloseTo(mean, within(5e-8));
        assertThat(statistics.number("standardDeviation")).isCloseTo(deviation, within(5e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report-load-forecast                 | 1152 | 2013-01-01 | dayAheadMw | 17-05:00=20396
            report-actual-load                   | 24   | 2013-01-01 | actualMw   | 17-05:00=21013.0
            gridstatus-load                      | 25   | 2019-11-03 | actualMw   | 01-04:00=13229.49 01-05:00=12906.59
            gridstatus-zonal-load-hourly         | 25   | 2019-11-03 | actualMw   | 01-04:00=13223.8 01-05:00=12889.8
            gridstatus-zonal-load-hourly-indexed | 25   | 2019-11-03 | actualMw   | 01-04:00=13223.8 01-05:00=12889.8
            gridstatus-zonal-load-forecast       | 25   | 2019-11-03 | dayAheadMw | 01-04:00=12791 01-05:00=12791
            20251102rtfuelmix                    | 3    | 2025-11-02 | actualMw   | 00-04:00=425.33 01-04:00=353.08 01-05:00=284.25
            eia930-balance                       | 24   | 2018-07-02 | dayAheadMw | 16-04:00=31288
            eia930-balance                       | 24   | 2018-07-02 | actualMw   | 16-04:00=31191""")
    void otherLayoutsGiveTheSameHistory(String file, int hours, String day, String field, String values) {
        assertThat(codes(importFile("layouts/" + file + ".csv"))).isSubsetOf("INCOMPLETE_HOURS");

        assertThat(rowsIn("history")).isEqualTo(hours);
        Stream.of(values.split(" "))
                .map(value -> value.split("=", 2))
                .forEach(value -> assertThat(stored(day, field).get(value[0]))
                        .isCloseTo(Double.parseDouble(value[1]), within(0.005)));
    }

    @Test
    void eiasYearLeavesItsZeroForecastsOut() {
        assertThat(codes(importFile("layouts/eia-NYIS-2018.csv"))).contains("ZERO_LOAD");

        assertStatistics(2018, 8_689, 0.0335755, 0.0278032);
    }

    @Test
    void aReportOfOneZoneIsRefused() {
        assertThat(api.post("/imports/nyiso", ReferenceData.file("nyiso/layouts/report-actual-load-nyc.csv"))
                        .refusal(422))
                .contains("10 of them are missing");
    }

    @Test
    void behindTheMeterSolarIsListedAndIsNotSolar() {
        assertThat(codes(importFile("layouts/20240715btmdaforecast.csv"))).containsExactly("BEHIND_THE_METER_SOLAR");
        importFile("layouts/20240715BTMEstimatedActual.csv");

        assertThat(api.get("/behind-the-meter-solar?from=2024-07-15&to=2024-07-15")
                        .items()
                        .get(12))
                .hasToString(
                        "{\"hourBeginning\":\"2024-07-15T12:00:00-04:00\",\"forecastMw\":3000.0,\"actualMw\":2700.0}");
        assertThat(rowsIn("history") + rowsIn("forecast")).isZero();
    }

    @Test
    void theWidePriceFilesHaveTheWestInAToEAndTheEastInFToK() {
        importFile("layouts/20150115damasp.csv");
        importFile("layouts/20150115rtasp.csv");

        assertThat(api.get(
                                "/posted-prices?market=DAY_AHEAD&product=SPIN&from=2015-01-15T17:00-05:00&to=2015-01-15T18:00-05:00")
                        .numbers("price"))
                .containsExactly(4., 4., 4., 4., 4., 12., 12., 12., 12., 12., 12.);
        List<Double> east = api.get("/posted-prices?market=REAL_TIME&product=SPIN&zone=F&from=2015-01-15&to=2015-01-15")
                .numbers("price");
        assertThat(east).hasSize(288);
        assertThat(east.subList(17 * 12 - 1, 17 * 12 + 4)).containsExactly(0., 25., 25., 25., 0.);
    }

    @Test
    void gridstatusPricesAreNyisosWithoutMovement() {
        String day = "/posted-prices?market=REAL_TIME&from=2024-04-13&to=2024-04-13";
        importFile("layouts/gridstatus-as-prices-real-time.csv");
        Answer fromFrame = api.get(day);
        importFile("prices/20240413rtasp.csv");

        assertThat(fromFrame.items()).hasSize(290 * 11 * 4).noneMatch(row -> row.has("movementPrice"));
        assertThat(fromFrame.numbers("price")).isEqualTo(api.get(day).numbers("price"));
        assertThat(fromFrame.texts("start")).isEqualTo(api.get(day).texts("start"));
    }
}
