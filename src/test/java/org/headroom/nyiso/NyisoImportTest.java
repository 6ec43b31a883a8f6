package org.headroom.nyiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;

/** Synthetic files in NYISO's layouts. */
class NyisoImportTest extends ServiceTest {
    private static final String IMPORT = "/imports/nyiso";
    private static final String DAY = "/history?from=2026-07-15&to=2026-07-15";
    private static final List<String> ZONES = List.of(
            "CAPITL", "CENTRL", "DUNWOD", "GENESE", "HUD VL", "LONGIL", "MHK VL", "MILLWD", "N.Y.C.", "NORTH", "WEST");
    private static final String ISOLF =
            "Time Stamp,Capitl,Centrl,Dunwod,Genese,Hud Vl,Longil,Mhk Vl,Millwd,N.Y.C.,North,West,NYISO\n";
    private static final String PAL = "Time Stamp,Time Zone,Name,PTID,Load\n";
    private static final String PAL_INTEGRATED = "Time Stamp,Time Zone,Name,PTID,Integrated Load\n";

    @Test
    void eachColumnGoesToItsZone() {
        api.post(IMPORT, ISOLF + "07/15/2026 00:00,6,3,9,2,7,11,5,8,10,4,1,66").succeeded();

        assertThat(api.get("/forecasts?from=2026-07-15&to=2026-07-15").numbers("forecastMw"))
                .containsExactly(1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11.);
        assertThat(api.get(DAY).number("dayAheadMw")).isEqualTo(66);
        assertThat(api.get(DAY + "&zone=J").number("dayAheadMw")).isEqualTo(10);
    }

    @Test
    void laterDaysOfAForecastFileNeverOverwriteADayAheadValue() {
        api.post(IMPORT, ISOLF + forecast("07/15/2026 00:00", 100) + forecast("07/16/2026 00:00", 999))
                .succeeded();
        api.post(IMPORT, ISOLF + forecast("07/14/2026 00:00", 200) + forecast("07/15/2026 00:00", 999))
                .succeeded();

        assertThat(api.get("/history?from=2026-07-14&to=2026-07-16").numbers("dayAheadMw"))
                .containsExactly(2200.0, 1100.0);
        assertThat(api.get("/forecasts?from=2026-07-14&to=2026-07-16&zone=J").numbers("forecastMw"))
                .containsExactly(200.0, 100.0);
        assertThat(api.get("/forecasts?from=2026-07-14&to=2026-07-16&zone=J&daysAhead=2")
                        .numbers("forecastMw"))
                .containsExactly(999.0, 999.0);
    }

    @Test
    void autumnsRepeatedHourIsFirstDaylightThenStandardTime() {
        api.post(
                        IMPORT,
                        ISOLF
                                + forecast("11/01/2026 00:00", 1)
                                + forecast("11/01/2026 01:00", 2)
                                + forecast("11/01/2026 01:00", 2))
                .succeeded();

        assertThat(api.get("/history?from=2026-11-01&to=2026-11-01").texts("hourBeginning"))
                .containsExactly("2026-11-01T00:00:00-04:00", "2026-11-01T01:00:00-04:00", "2026-11-01T01:00:00-05:00");
    }

    @Test
    void readingsAreWeightedByTheTimeThatEachEnds() {
        api.post(IMPORT, sampledHour()).succeeded();

        // 100 MW for 20 minutes, 700 for one, and 400 for 39, in each of eleven zones.
        assertThat(api.get(DAY).number("actualMw")).isEqualTo(11 * (100 * 20 + 700 + 400 * 39) / 60.0);
    }

    @Test
    void anHourThatTheReadingsDoNotCoverIsLeftOut() {
        Answer answer = api.post(
                IMPORT, PAL + actual("00:00:00", "100") + actual("00:05:00", "100") + actual("00:55:00", "100"));

        assertThat(answer.warnings()).singleElement().asString().contains("INCOMPLETE_HOURS", "24 hours");
        assertThat(api.get(DAY).items()).isEmpty();
    }

    @Test
    void hourlyLoadBeatsFiveMinuteLoadInEitherOrder() {
        api.post(IMPORT, sampledHour()).succeeded();
        api.post(IMPORT, PAL_INTEGRATED + actual("00:00:00", "300")).succeeded();
        api.post(IMPORT, sampledHour()).succeeded();

        assertThat(api.get(DAY).number("actualMw")).isEqualTo(3300);
    }

    @Test
    void anHourWithAZoneMissingOrNullHasNoStatewideActual() {
        api.post(
                        IMPORT,
                        PAL_INTEGRATED
                                + actual("00:00:00", "300")
                                + actual("01:00:00", "300").replaceFirst("300", "null")
                                + actual("02:00:00", "300").replaceFirst(".*\n", ""))
                .succeeded();

        assertThat(api.get(DAY).texts("hourBeginning")).containsExactly("2026-07-15T00:00:00-04:00");
    }

    @Test
    void aZipMayHoldFoldersZipsAndClutter() {
        byte[] inner = Zips.of(Map.of("b.csv", (PAL_INTEGRATED + actual("00:00:00", "300")).getBytes(UTF_8)));
        byte[] zip = Zips.of(Map.of(
                "july/a.csv",
                (ISOLF + forecast("07/15/2026 00:00", 100)).getBytes(UTF_8),
                "july/month.zip",
                inner,
                "sampled.csv",
                sampledHour().getBytes(UTF_8),
                "__MACOSX/july/._a.csv",
                new byte[] {0, 5}));

        assertThat(api.post(IMPORT, zip).json().get("files").findValuesAsString("kind"))
                .containsExactly("ISOLF", "PAL_INTEGRATED", "PAL");
        assertThat(api.get(DAY).items().toString()).contains("\"dayAheadMw\":1100.0,\"actualMw\":3300.0");
    }

    @Test
    void oneBadFileRefusesTheWholeZipAndIsNamed() {
        byte[] zip = Zips.of(Map.of(
                "a.csv", (ISOLF + forecast("07/15/2026 00:00", 100)).getBytes(UTF_8),
                "b.csv", (PAL_INTEGRATED + actual("00:00:00", "lots")).getBytes(UTF_8)));

        assertThat(api.post(IMPORT, zip).refusal(422)).startsWith("b.csv 2 Integrated Load:");
        assertThat(rowsIn("history") + rowsIn("forecast")).isZero();
    }

    @Test
    void aZipThatIsCutShortIsRefused() {
        byte[] zip = Zips.of(Map.of("a.csv", sampledHour().getBytes(UTF_8)));

        assertThat(api.post(IMPORT, Arrays.copyOf(zip, zip.length - 30)).refusal(400))
                .contains("cut short");
    }

    @Test
    void aForecastsTotalIsOnlyCheckedAndTheSumOfItsZonesIsStored() {
        String hour = forecast("07/15/2026 00:00", 100);

        assertThat(api.post(IMPORT, ISOLF + hour.replace(",1100", ",1106")).warnings())
                .noneMatch(warning -> warning.startsWith("TOTAL_DIFFERS"));
        assertThat(api.post(IMPORT, ISOLF + hour.replace(",1100", ",1107")).warnings())
                .anyMatch(warning -> warning.startsWith("TOTAL_DIFFERS"));
        assertThat(api.get(DAY).numbers("dayAheadMw")).containsExactly(1100.0);
    }

    @Test
    void demandOfNoNamedAreaIsStoredAsNewYorksWithAWarning() {
        String demand = "date_time,demand (MW),forecast demand (MW)\n2026-07-15 05:00:00,17000,16500\n";

        assertThat(api.post(IMPORT, demand).warnings())
                .anyMatch(warning -> warning.startsWith("ASSUMED_NEW_YORK_LOAD"));
        assertThat(api.get(DAY).numbers("actualMw")).containsExactly(17000.0);
    }

    @Test
    void aFileWhoseFirstDayWasCutIsRefused() {
        byte[] rest = (ISOLF + forecast("07/16/2026 00:00", 100)).getBytes(UTF_8);

        assertThat(api.postPart(IMPORT, "20260715isolf.csv", rest).refusal(422)).contains("first day is 2026-07-16");
        assertThat(api.post(IMPORT, rest).warnings()).anyMatch(warning -> warning.startsWith("SHORT_FILE"));
    }

    @Test
    void datesSavedDayFirstAreRefusedUntilThatIsStated() {
        String dayFirst = ISOLF + forecast("01/07/2026 00:00", 100) + forecast("02/07/2026 00:00", 100);
        assertThat(api.post(IMPORT, dayFirst).refusal(422)).contains("dateOrder=DMY");

        assertThat(api.post(IMPORT + "?dateOrder=DMY", dayFirst)
                        .json()
                        .at("/files/0/firstHour")
                        .asString())
                .startsWith("2026-07-01");
    }

    @Test
    void dottedDatesAreNotTakenAsMonthFirst() {
        assertThat(api.post(IMPORT, PAL_INTEGRATED + actual("00:00:00", "1").replace("07/15/2026", "05.06.2026"))
                        .refusal(422))
                .contains("ambiguous");
    }

    @Test
    void aTimeZoneLabelThatDoesNotFitItsDateIsRefused() {
        assertThat(api.post(IMPORT, PAL_INTEGRATED + actual("00:00:00", "1").replace("EDT", "EST"))
                        .refusal(422))
                .startsWith("2 Time Zone:");
    }

    @Test
    void anotherKindOfFileIsRefused() {
        assertThat(api.post(IMPORT, "Time Stamp,Name,PTID,LBMP\n07/15/2026 00:00,WEST,1,20")
                        .refusal(422))
                .contains("not one of NYISO's load files");
    }

    private static String sampledHour() {
        return PAL
                + actual("00:00:00", "9999")
                + actual("00:20:00", "100")
                + actual("00:21:00", "700")
                + actual("00:30:00", "")
                + actual("00:45:00", "400")
                + actual("00:55:00", "400");
    }

    private static String forecast(String time, int mwPerZone) {
        return time + ("," + mwPerZone).repeat(11) + "," + 11 * mwPerZone + "\n";
    }

    private static String actual(String time, String mwPerZone) {
        return ZONES.stream()
                .map(zone -> "07/15/2026 " + time + ",EDT," + zone + ",1," + mwPerZone + "\n")
                .collect(joining());
    }
}
