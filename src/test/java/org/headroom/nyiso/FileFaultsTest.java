package org.headroom.nyiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Zone;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of fault, in small synthetic files. In the hour beginning at h, each of the eleven zones has a load of 100 + h MW. */
class FileFaultsTest extends ServiceTest {
    private static final String IMPORT = "/imports/nyiso";
    private static final String HOURLY = "Time Stamp,Time Zone,Name,PTID,Integrated Load\n";
    private static final String RTASP =
            "Time Stamp,Time Zone,Name,10 Min Spinning Reserve ($/MWHr),10 Min Non-Synchronous Reserve ($/MWHr),"
                    + "30 Min Operating Reserve ($/MWHr),NYCA Regulation Capacity ($/MWHr),NYCA Regulation Movement ($/MW)\n";
    private static final String ZONES = Zone.ALL.stream().map(Zone::alias).collect(joining(","));

    private static String zones(String stamp, String values) {
        return Zone.ALL.stream()
                .map(zone -> stamp + "," + zone.alias() + "," + values + "\n")
                .collect(joining());
    }

    private static String day() {
        return HOURLY
                + IntStream.range(0, 24)
                        .mapToObj(hour -> zones("07/15/2026 %02d:00,EDT".formatted(hour), "1," + (100 + hour)))
                        .collect(joining());
    }

    private Answer history() {
        return api.get("/history?from=2026-01-01&to=2026-12-31");
    }

    private List<Integer> missingHours() {
        List<String> hours = history().texts("hourBeginning");
        return IntStream.range(0, 24)
                .filter(hour -> hours.stream().noneMatch(it -> it.contains("T%02d".formatted(hour))))
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WEST,1,105   | WEST,1,0                                   | ZERO_LOAD          | [5]
            WEST,1,105   | WEST,1,-3                                  | IMPOSSIBLE_VALUE   | [5]
            WEST,1,105   | WEST,1,1050000                             | IMPOSSIBLE_VALUE   | [5]
            WEST,1,105   | WEST,1,105~07/15/2026 05:00,EDT,WEST,1,0   | CONFLICTING_VALUES | [5]
            WEST,1,105   | WEST,105                                   | ROWS_LEFT_OUT      | [5]
            1,10[67]     | 1,105                                      | FROZEN_ZONES       | [6, 7]
            MILLWD,1,105 | MILLWD,1,-3                                | NEGATIVE_MILLWOOD  | []
            WEST,1,105   | WEST,1,1050                                | OUTLIER            | []""")
    void aFaultIsNamedWithItsFileAndOnlyItsHoursAreLeftOut(String clean, String faulty, String code, String leftOut) {
        Answer receipt = api.postPart(
                IMPORT,
                "day.csv",
                day().replaceAll(clean, faulty.replace('~', '\n')).getBytes(UTF_8));

        assertThat(receipt.warnings()).anyMatch(warning -> warning.startsWith(code + ": day.csv: "));
        assertThat(missingHours()).hasToString(leftOut);
    }

    @Test
    void twoEqualHoursAndAnExactRepeatAreNoFault() {
        assertThat(api.post(IMPORT, day().replace("1,106", "1,105") + zones("07/15/2026 09:00,EDT", "1,109"))
                        .warnings())
                .isEmpty();
        assertThat(missingHours()).isEmpty();
    }

    @Test
    void aZeroOrDoubledReadingIsBridged() {
        Answer receipt = api.post(
                IMPORT,
                HOURLY.replace("Integrated ", "")
                        + Stream.of("00:00=50", "00:15=100", "00:20=0", "00:25=7", "00:25=8", "00:30=200", "01:00=400")
                                .map(reading -> zones(
                                        "07/15/2026 " + reading.substring(0, 5) + ",EDT", "1," + reading.substring(6)))
                                .collect(joining()));

        assertThat(history().number("actualMw")).isEqualTo(11 * (100 * 15 + 200 * 15 + 400 * 30) / 60.0);
        assertThat(receipt.json().get("warnings").findValuesAsString("code"))
                .contains("ZERO_LOAD", "CONFLICTING_VALUES");
    }

    @Test
    void onTheDayThatClocksChangeTheClockWinsOverTheLabel() {
        api.post(IMPORT, HOURLY + zones("03/08/2026 02:00,EST", "1,1") + zones("03/08/2026 03:00,EST", "1,2"))
                .succeeded();
        api.post(IMPORT, HOURLY + zones("11/01/2026 02:00,EDT", "1,3")).succeeded();
        Answer prices = api.post(IMPORT, RTASP + zones("03/08/2026 03:05,EST", "1,1,1,1,0"));

        assertThat(history().texts("hourBeginning"))
                .containsExactly("2026-03-08T03:00:00-04:00", "2026-11-01T02:00:00-05:00");
        assertThat(prices.json().at("/files/0/firstHour").asString()).isEqualTo("2026-03-08T03:00:00-04:00");
    }

    @Test
    void importingAFaultyDayAgainClearsWhatTheFirstReleaseTookButNotACorrection() {
        String faulty = day().replaceAll("1,10[67]", "1,105").replaceAll("WEST,1,11[05]", "WEST,1,0");
        Map.of(6, 11 * 105, 10, 10 * 110, 15, 1_260)
                .forEach((hour, mw) -> jdbc.sql(
                                "insert into history values (?::timestamptz, 'NET_LOAD', 1300, null, null, ?, null, false)")
                        .params("2026-07-15 " + hour + ":00-04", mw)
                        .update());

        api.post(IMPORT, faulty).succeeded();

        assertThat(history().items())
                .filteredOn(row -> row.has("dayAheadMw"))
                .map(row -> row.path("actualMw").asString("none"))
                .containsExactly("none", "none", "1260.0");
    }

    @Test
    void faultsInAForecastFilesLaterDaysAreReportedAndSpareItsFirst() {
        String file = "Time Stamp," + ZONES + ",NYISO\n07/15/2026 00:00" + ",9".repeat(11) + ",99\n07/15/2026 01:00"
                + ",9".repeat(10) + ",0,90\n" + "07/16/2026 00:00" + ",-9".repeat(11) + ",0\n07/16/2026 01:00,9,9\n";

        Answer receipt = api.post(IMPORT, file);

        assertThat(history().number("dayAheadMw")).isEqualTo(99);
        assertThat(api.get("/forecasts?from=2026-07-15&to=2026-07-16").items()).hasSize(21);
        assertThat(receipt.warnings())
                .filteredOn(warning -> warning.startsWith("IMPOSSIBLE_VALUE"))
                .singleElement()
                .asString()
                .contains("2 days ahead", "2026-07-16");
        assertThat(api.post(IMPORT, file.replaceFirst(",99", "")).refusal(422)).startsWith("2: The row has 12 cells");
    }

    @Test
    void aWrongHeadingIsPointedOut() {
        assertThat(api.post(IMPORT, day().replace("Integrated", "Intergrated")).refusal(422))
                .contains("Did you mean Integrated Load?");
        assertThat(api.post(IMPORT, day().replace("Integrated ", "")).refusal(422))
                .contains("name the column Integrated Load");
    }

    @Test
    void aRefusedZipNamesEveryBadFileAndAnOptionStoresTheRest() {
        Map<String, byte[]> files =
                new TreeMap<>(Map.of("good.csv", day().getBytes(UTF_8), "notes.txt", "Nothing to see".getBytes(UTF_8)));
        files.put(
                "inner.zip",
                Zips.of(Map.of(
                        "words.csv", day().replaceAll("1,1\\d\\d", "1,lots").getBytes(UTF_8))));

        assertThat(api.post(IMPORT, Zips.of(files)).problem(422).get("errors").findValuesAsString("file"))
                .containsOnly("words.csv", "notes.txt");
        assertThat(rowsIn("history")).isZero();

        Answer receipt = api.post(IMPORT + "?skipBadFiles=true", Zips.of(files));
        assertThat(receipt.json().get("skippedFiles").findValuesAsString("file"))
                .containsExactly("words.csv", "notes.txt");
        assertThat(receipt.warnings().get(0)).contains("FILES_SKIPPED", "words.csv", "notes.txt");
        assertThat(rowsIn("history")).isEqualTo(24);

        IntStream.range(0, 150).forEach(i -> files.put("bad " + i + ".txt", "Nothing".getBytes(UTF_8)));
        assertThat(api.post(IMPORT, Zips.of(files)).text())
                .contains(files.keySet().stream()
                        .filter(name -> name.endsWith(".txt"))
                        .toList());
    }

    private static String prices(int price, String... times) {
        return Stream.of(times)
                .map(time -> zones("07/15/2026 " + time + ",EDT", "%1$s,%1$s,%1$s,9,0.1".formatted(price)))
                .collect(joining());
    }

    private List<Double> spin() {
        return api.get("/posted-prices?market=REAL_TIME&from=2026-07-15&to=2026-07-15&zone=A&product=SPIN")
                .numbers("price");
    }

    @Test
    void lookAheadPricesNeverReplaceFiveMinuteOnes() {
        api.post(IMPORT, RTASP + prices(0, "17:00", "17:05", "17:10", "17:15", "17:20", "17:25", "17:30"))
                .succeeded();

        assertThat(api.post(IMPORT, RTASP + prices(40, "17:15", "17:30")).refusal(422))
                .contains("15-minute prices");
        assertThat(api.postPart(IMPORT, "20260715hamasp.csv", (RTASP + prices(40, "17:15")).getBytes(UTF_8))
                        .refusal(422))
                .contains("hour-ahead");
        assertThat(api.post(IMPORT, RTASP + prices(1, "17:00", "17:05") + prices(40, "17:15", "17:30", "17:45"))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("FIFTEEN_MINUTE_PRICES");
        assertThat(spin()).containsExactly(1., 1., 0., 0., 0., 0., 0.);
    }

    @Test
    void aGapOfAQuarterHourInFiveMinutePricesLosesNothingMore() {
        api.post(IMPORT, RTASP + prices(1, "16:55", "17:00", "17:15", "17:20")).succeeded();

        assertThat(spin()).hasSize(4);
    }

    @Test
    void aRowWithAPriceMissingIsLeftOut() {
        Answer receipt =
                api.post(IMPORT, RTASP + prices(1, "17:05") + prices(2, "17:10").replaceFirst(",2,", ",,"));

        assertThat(receipt.warnings()).anyMatch(warning -> warning.startsWith("ROWS_LEFT_OUT"));
        assertThat(spin()).containsExactly(1.);
    }

    @Test
    void pricesThatDifferForOneZoneAndStampAreLeftOut() {
        Answer receipt = api.post(IMPORT, RTASP + prices(1, "17:05", "17:10") + prices(2, "17:10", "17:15"));

        assertThat(receipt.warnings()).anyMatch(warning -> warning.startsWith("CONFLICTING_VALUES"));
        assertThat(spin()).containsExactly(1., 2.);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Eastern Date Hour,Zone Name,DAM Forecast Load,GMT Start Hour | 2026/07/15 17:00:00,ZONE,100,21                            | dayAheadMw
            Eastern Date Hour,Zone Name,Zone PTID,TWI Actual Load        | 2026/07/15 17:00:00,ZONE,1,100                             | actualMw
            ,Interval Start,Interval End,Zone,PTID,Load                  | 7,2026-07-15 17:00-04:00,2026-07-15 18:00-04:00,ZONE,1,100 | actualMw
            Time,Load,ZONES                                              | 2026-07-15 17:30-04:00,1100LOADS~2026-07-15 17:00-04:00,1100LOADS~2026-07-15 17:55-04:00,1100LOADS | actualMw
            Interval Start,Interval End,Publish Time,NYISO,ZONES         | 2026-07-15 17:00-04:00,,2026-07-14 07:30-04:00,1100LOADS~2026-07-16 17:00-04:00,,2026-07-14 07:30-04:00,1100LOADS | dayAheadMw
            date_time,demand (MW),forecast demand (MW)                   | 2026-07-15 22:00:00,1100,EMPTY                             | actualMw
            Balancing Authority,UTC Time at End of Hour,Demand Forecast (MW),Demand (MW) | NYIS,07/15/2026 10:00:00 PM,"1,100",~ISNE,07/15/2026 10:00:00 PM,5,5 | dayAheadMw
            Time Stamp,Time Zone,Fuel Category,Gen MW                    | 07/15/2026 17:05,EDT,Wind,1100~07/15/2026 17:30,EDT,Wind,1100~07/15/2026 18:00,EDT,Wind,1100~07/15/2026 18:00,EDT,Hydro,5 | actualMw""")
    void eachLayoutPutsItsValueInTheSameHour(String header, String rows, String field) {
        String text = rows.replace("LOADS", ",100".repeat(11)).replace('~', '\n') + "\n";
        String body = text.contains("ZONE")
                ? Zone.ALL.stream()
                        .map(zone -> text.replace("ZONE", zone.alias()))
                        .collect(joining())
                : text;

        api.post(IMPORT, header.replace("ZONES", ZONES) + "\n" + body).succeeded();

        assertThat(history().texts("hourBeginning")).containsExactly("2026-07-15T17:00:00-04:00");
        assertThat(history().number(field)).isEqualTo(1100);
    }

    @Test
    void behindTheMeterSolarWithoutItsNameIsRecognisedAndNotStored() {
        assertThat(api.post(IMPORT, "Time Stamp,Time Zone,Zone Name,MW Value\n07/15/2026 12:00,EDT,SYSTEM,3000")
                        .warnings())
                .singleElement()
                .asString()
                .contains("net load already includes");
        assertThat(rowsIn("history") + rowsIn("behind_the_meter_solar")).isZero();
    }
}
