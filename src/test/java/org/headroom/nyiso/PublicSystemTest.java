package org.headroom.nyiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.MarketClock;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A system from stored history and a table of generators, on two synthetic days: April 30 and May 1. */
class PublicSystemTest extends ServiceTest {
    private static final String LOAD =
            "{\"years\": [2023], \"firstDay\": \"2026-04-30\", \"days\": 2, \"zones\": [\"I\", \"J\"]%s}";
    private static final String CLASSES = "?eford=0.1,ST400:0.2&storageHours=PS:8";
    private static final String GENERATORS = """
            name,zone,ptid,unitType,summerMw,winterMw
            Steam,J,1,ST,399,410
            Steam,J,1,st,400,400
            Falls,I,2,HY,450,450
            Pumps,I,3,PS,100,100
            Retired,I,4,GT,0,0
            Ridge,I,5,WT,30,30
            Hill,I,6,WT,20,20
            Bight offshore,J,7,WT,80,80
            """;

    /** I's load is 100 plus the hour. J's is 1,000 and a tenth of the hour, but 2,000 at noon on the second day. */
    @BeforeEach
    void storeHistory() {
        for (int year : new int[] {2023, 2024}) {
            Instant start = MarketClock.startOf(LocalDate.of(year, 4, 30));
            api.post(
                            "/history",
                            IntStream.range(0, 48)
                                    .mapToObj(hour -> "%1$s,NET_LOAD,I,%2$s\n%1$s,NET_LOAD,J,%3$s\n"
                                            .formatted(
                                                    start.plusSeconds(3600L * hour),
                                                    100 + hour + year - 2023,
                                                    hour == 36 ? 2000 : 1000 + hour / 10.0))
                                    .collect(Collectors.joining("", "hourBeginning,component,zone,actualMw\n", "")))
                    .succeeded();
        }
    }

    @Test
    void eachZoneIsScaledToItsOwnPeakOrToTheCoincidentOne() {
        String peaks = ", \"peaksMw\": {\"I\": 147, \"J\": 2200}";

        putLoad(peaks).succeeded();
        assertThat(system().at("/zones/0/loadMw/47").doubleValue()).isEqualTo(147);
        assertThat(system().at("/zones/1/loadMw/0").doubleValue()).isEqualTo(1100);

        assertThat(putLoad(peaks + ", \"coincident\": true")
                        .json()
                        .at("/peakLoadMw")
                        .doubleValue())
                .isEqualTo(2347);
        assertThat(system().at("/zones/0/loadMw/36").doubleValue()).isEqualTo(147);
    }

    @Test
    void winterHasItsOwnPeaksAndSeveralYearsAreWeatherYears() {
        api.put(
                        "/systems/s/historical-load",
                        LOAD.replace("2023", "2023, 2024")
                                .formatted(
                                        ", \"peaksMw\": {\"I\": 150, \"J\": 2000}, \"winterPeaksMw\": {\"I\": 62, \"J\": 1000}"))
                .succeeded();

        JsonNode second = system().at("/weatherYears/1");
        assertThat(second.get("probability").doubleValue()).isEqualTo(0.5);
        assertThat(second.at("/loadMw/I/0").doubleValue()).isEqualTo(101 / 2.0);
        assertThat(second.at("/loadMw/I/24").doubleValue()).isCloseTo(125 * 150 / 148.0, within(1e-6));
        assertThat(codes(putLoad(""))).contains("WEATHER_YEARS_REPLACED");
    }

    @Test
    void aSpikeOrAShortGapIsInterpolatedAndALongGapRefused() {
        api.post("/history", "hourBeginning,component,zone,actualMw\n2023-04-30T05:00-04:00,NET_LOAD,J,10005")
                .succeeded();
        api.delete("/history?zone=I&from=2023-04-30T10:00-04:00&to=2023-04-30T13:00-04:00")
                .succeeded();

        assertThat(codes(putLoad(""))).contains("HOURS_FILLED");
        assertThat(system().at("/zones/0/loadMw/11").doubleValue()).isEqualTo(111);
        assertThat(system().at("/zones/1/loadMw/5").doubleValue()).isEqualTo(1000.5);

        api.delete("/history?zone=I&from=2023-04-30T10:00-04:00&to=2023-04-30T17:00-04:00")
                .succeeded();
        assertThat(putLoad("").refusal(422))
                .startsWith("/years/0:")
                .contains("Zone I", "7 hours from 2023-04-30T10:00");
    }

    @Test
    void aMissingOrMistypedPeakIsCaught() {
        assertThat(putLoad(", \"peaksMw\": {\"I\": 150}").refusal(422))
                .startsWith("/peaksMw:")
                .contains("I, J");
        assertThat(codes(putLoad(", \"peaksMw\": {\"I\": 1500, \"J\": 2000}"))).contains("PEAK_DIFFERS");
    }

    @Test
    void generatorsBecomeUnitsStorageAndProfiles() {
        putLoad("").succeeded();

        Answer stored = api.put("/systems/s/generators" + CLASSES.replace("0.1,", "0.1,CX:0.3,"), GENERATORS);

        assertThat(stored.json().at("/installedMw").doubleValue()).isEqualTo(1479);
        assertThat(codes(stored)).contains("NO_OUTPUT", "NO_CAPABILITY", "DIVIDED_INTO_UNITS", "UNUSED_CLASSES");
        Answer units = api.get("/systems/s/units");
        assertThat(units.texts("name")).containsExactly("Steam", "Steam (2)", "Falls", "Falls (2)", "Falls (3)");
        assertThat(units.numbers("capacityMw")).containsExactly(399.0, 400.0, 150.0, 150.0, 150.0);
        assertThat(units.numbers("eford")).containsExactly(0.1, 0.2, 0.1, 0.1, 0.1);
        assertThat(system().at("/units/0/seasons").toString())
                .isEqualTo("[{\"firstHour\":1,\"lastHour\":24,\"capacityMw\":410.0}]");
        assertThat(api.get("/systems/s/storage").number("energyMwh")).isEqualTo(800);
        assertThat(system().get("profiles").findValuesAsString("name"))
                .containsExactly("Land wind I", "Offshore wind J");
        assertThat(codes(api.put("/systems/s/generators" + CLASSES, GENERATORS + "Hill,I,6,WT,20,20")))
                .contains("REPEATED_ROWS");
    }

    @Test
    void shapesReachProfilesByNameAndOutliveANewTableOfGenerators() {
        putLoad("").succeeded();
        api.put("/systems/s/generators" + CLASSES, GENERATORS).succeeded();
        String shapes = IntStream.rangeClosed(1, 48)
                .mapToObj(hour -> hour + ",0.2,50%")
                .collect(Collectors.joining("\n", "hour,land wind,Offshore wind J\n", ""));

        assertThat(codes(api.put("/systems/s/profile-shapes", shapes))).doesNotContain("NO_OUTPUT");
        api.put("/systems/s/generators" + CLASSES, GENERATORS.replace("WT,30", "WT,80"))
                .succeeded();

        assertThat(system().at("/profiles/0/outputMw/47").doubleValue()).isEqualTo(20);
        assertThat(system().at("/profiles/1/outputMw/0").doubleValue()).isEqualTo(40);
        assertThat(api.put("/systems/s/profile-shapes", shapes.replace("7,0.2", "7,20"))
                        .refusal(422))
                .contains("not MW");
        assertThat(api.put("/systems/s/profile-shapes", "hour,profile,share\n1,Land wind,0.5")
                        .refusal(422))
                .contains("hour 2");
        assertThat(api.put("/systems/s/profile-shapes", "hour,profile,share\n1,Wind,0.5")
                        .refusal(422))
                .contains("not a profile");
    }

    @Test
    void aNewTableRescalesWeatherYearsAndKeepsOtherProfiles() {
        String hours = Collections.nCopies(48, 5).toString();
        api.put("/systems/s", """
                {"zones": [{"name": "I", "loadMw": HOURS}, {"name": "J"}], "units": [],
                 "profiles": [{"name": "Land wind I", "zone": "I", "capacityMw": 25, "outputMw": HOURS},
                              {"name": "Solar I", "zone": "I", "capacityMw": 25, "outputMw": HOURS},
                              {"name": "Solar on roofs", "zone": "I", "capacityMw": 25, "outputMw": HOURS}],
                 "weatherYears": [{"name": "Calm", "probability": 1, "outputMw": {"Land wind I": HOURS, "Solar I": HOURS}}]}""".replace("HOURS", hours)).succeeded();

        assertThat(codes(api.put("/systems/s/generators" + CLASSES + "&largestUnitMw=HYD:500", GENERATORS)))
                .contains("OTHER_PROFILES_KEPT", "UNUSED_CLASSES", "DIVIDED_INTO_UNITS");
        assertThat(system().get("profiles").findValuesAsString("name"))
                .containsExactly("Solar on roofs", "Land wind I", "Offshore wind J");
        assertThat(system().at("/weatherYears/0/outputMw/Land wind I/0").doubleValue())
                .isEqualTo(10);
        assertThat(putLoad("").refusal(422)).startsWith("/firstDay:").contains("day 1 of month 1");
    }

    @Test
    void aLeapDayIsInNeitherTheLoadNorTheCalendar() {
        Instant start = MarketClock.startOf(LocalDate.of(2024, 2, 28));
        api.post(
                        "/history",
                        IntStream.range(0, 72)
                                .mapToObj(hour -> start.plusSeconds(3600L * hour) + ",NET_LOAD,J," + (1000 + hour))
                                .collect(Collectors.joining("\n", "hourBeginning,component,zone,actualMw\n", "")))
                .succeeded();

        api.put(
                        "/systems/s/historical-load",
                        "{\"years\": [2024], \"firstDay\": \"2024-02-28\", \"days\": 2, \"zones\": [\"J\"]}")
                .succeeded();

        assertThat(system().at("/zones/0/loadMw/24").doubleValue()).isEqualTo(1048);
        assertThat(system().get("firstDay").asString()).isEqualTo("2025-02-28");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?eford=ST:0.1,PS:0.1&storageHours=8 | no eford for 'HY'
            ?eford=0.1                          | no storageHours for 'PS'
            ?eford=ST:14.3                      | 9% is 0.09
            ?eford=ST=0.1                       | like CC:0.05
            ?eford=ST:0.1,st:0.2                | already given
            """)
    void aClassWithNoSoundFigureIsRefused(String classes, String remedy) {
        putLoad("").succeeded();

        assertThat(api.put("/systems/s/generators" + classes, GENERATORS)
                        .problem(422)
                        .toString())
                .contains(remedy);
        assertThat(api.get("/systems").items()).hasSize(1);
    }

    @Test
    void loadBinsAreForEveryZoneUnlessOneHasItsOwn() {
        putLoad("").succeeded();
        String bins = "bin,probability,zone,multiplier\n1,0.7,,1\n2,0.3,,1.1\n2,0.3,J,1.05";

        api.put("/systems/s/load-bins", bins).succeeded();

        assertThat(api.get("/systems/s/load-bins").numbers("multiplier")).containsExactly(1.0, 1.0, 1.1, 1.05);
        assertThat(api.put("/systems/s/load-bins", bins.replace("0.3,J", "0.2,J"))
                        .refusal(422))
                .contains("another probability");
        assertThat(api.put("/systems/s/load-bins", bins.replace("2,0.3,,1.1\n", ""))
                        .refusal(422))
                .contains("only some bins");
        assertThat(api.put("/systems/s/load-bins", bins.replace("\n2,", "\n3,")).refusal(422))
                .contains("no gap");
    }

    private Answer putLoad(String moreFields) {
        return api.put("/systems/s/historical-load", LOAD.formatted(moreFields));
    }

    private JsonNode system() {
        return api.get("/systems/s").json();
    }

    private static List<String> codes(Answer stored) {
        return stored.succeeded().json().at("/warnings").findValuesAsString("code");
    }
}
