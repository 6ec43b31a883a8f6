package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The optional parts of a system over HTTP, on a synthetic one whose units never fail, so that every figure can be worked out. */
class SystemPartsTest extends ServiceTest {

    /** Down lacks 0, 10, 30, 0 and 20 MW once the tie is full. */
    private static final String SYSTEM = """
            {"zones": [{"name": "Up", "loadMw": [0, 0, 0, 0, 0]}, {"name": "Down", "loadMw": [50, 60, 80, 45, 70]}],
             "units": [{"name": "U", "zone": "Up", "capacityMw": 100, "eford": 0, "meanRepairHours": 10}],
             "profiles": [{"name": "Sun", "zone": "Down", "capacityMw": 9, "outputMw": [0, 0, 0, 0, 0]}],
             "ties": [{"name": "T", "from": "Up", "to": "Down", "forwardMw": 50, "reverseMw": 50}]}""";

    @BeforeEach
    void storeSystem() {
        api.put("/systems/s", SYSTEM).succeeded();
    }

    private JsonNode study() {
        return api.with("Prefer", "wait=60")
                .post("/adequacy-studies", "{\"system\": \"s\", \"years\": 100}")
                .json()
                .get("result");
    }

    private Answer put(String part, String rows) {
        return api.put("/systems/s/" + part, rows.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage         | name,zone,dischargeMw,chargeMw,energyMwh,chargeEfficiency / B,Down,25,25,20,80%           | 36
            demand-response | name,zone,capacityMw,hoursPerCall / D,Down,15,2                                           | 35
            demand-response | name,zone,capacityMw,paybackHours / D,Down,15,2                                           | 55
            emergency-steps | step,name,zone,capacityMw / 1,Appeals,Down,15                                             | 20
            tie-groups      | name,tie,reversed,forwardMw,reverseMw / G,T,true,99,45                                    | 80
            unit-seasons    | unit,firstHour,lastHour,capacityMw / U,4,5,40                                             | 75
            tie-seasons     | tie,firstHour,lastHour,forwardMw / T,1,3,70                                               | 30
            zones           | name,emergencyMw / Down,10                                                                | 30
            weather-years   | weatherYear,probability,hour,profile,mw / Usual,0.5,,, / Sunny,0.5,1,Sun,0 / Sunny,0.5,2,Sun,8 / Sunny,0.5,3,Sun,8 / Sunny,0.5,4,Sun,8 / Sunny,0.5,5,Sun,0 | 52
            """)
    void eachPartIsPutAndFetchedAsATableAndChangesTheEnergyUnserved(String part, String rows, double mwh) {
        put(part, rows).succeeded();

        assertThat(study().at("/eueMwh/mean").doubleValue()).isCloseTo(mwh, within(1e-6));
        for (String table : List.of(part, "units", "ties")) {
            String csv = api.get("/systems/s/" + table + "?format=csv").text();
            assertThat(api.put("/systems/s/" + table, csv).json().get("version").intValue())
                    .as(table)
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage         | name,zone,dischargeMw,chargeMw,energyMwh / B,down,1,1,1                   | Up, Down
            storage         | name,zone,dischargeMw,chargeMw,energyMwh,chargeEfficiency / B,Up,1,1,1,85 | 90% is 0.9
            demand-response | name,zone,capacityMw / D,Up,1 / D,Up,2                                    | each name once
            emergency-steps | step,name,zone,capacityMw / 1,One,Up,1 / 1,Other,Down,1                   | another name
            tie-groups      | name,tie,forwardMw,reverseMw / G,X,1,1                                    | not a tie
            tie-groups      | name,tie,forwardMw,reverseMw / G,T,1,1 / G,T,2,1                          | another limit
            unit-seasons    | unit,firstHour,lastHour,eford / U,1,6,0.1                                 | no more hours
            tie-seasons     | tie,firstHour,lastHour,forwardMw / X,1,2,1                                | not a tie
            zones           | name,external / Up,true / Down,true                                       | at least one internal
            weather-years   | weatherYear,probability,hour,zone,mw / W,1,1,Up,1                         | no hour 2
            weather-years   | weatherYear,probability / W,0.5                                           | add up to 0.5
            weather-years   | weatherYear,probability,hour,profile,mw / W,1,1,Sun,10                    | capacityMw
            """)
    void aWrongValueIsRefusedAndNothingIsStored(String part, String rows, String remedy) {
        assertThat(put(part, rows).refusal(422)).contains(remedy);
        assertThat(api.get("/systems").items()).hasSize(1);
    }

    @Test
    void aNeighbourLendsWhatItCanSpareUpToTheCapAndItsOwnShortageIsNotCounted() {
        assertThat(put("zones?maxAssistanceMw=12", "name,external / Abroad,true")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("ZONE_ADDED"));
        put("load", "hour,zone,loadMw / 1,Abroad,500 / 2,Abroad,96 / 3,Abroad,0 / 4,Abroad,0 / 5,Abroad,0")
                .succeeded();
        put("ties", "name,from,to,forwardMw,reverseMw / T,Up,Down,50,50 / X,Abroad,Down,99,99")
                .succeeded();
        JsonNode stored = put("units", "name,zone,capacityMw,eford,meanRepairHours / U,Up,100,0,1 / V,Abroad,100,0,1")
                .json();

        assertThat(stored.findValue("installedMw").doubleValue()).isEqualTo(109);
        assertThat(study().at("/eueMwh/mean").doubleValue()).isEqualTo((10 - 4) + (30 - 12) + (20 - 12));
    }

    @Test
    void eventsAreRunsOfShortHours() {
        JsonNode events = study().get("events");

        assertThat(events.at("/perYear/mean").doubleValue()).isEqualTo(2);
        assertThat(events.at("/hours/mean").doubleValue()).isEqualTo(1.5);
        assertThat(events.at("/peakMw/mean").doubleValue()).isEqualTo(25);
        assertThat(events.at("/energyMwh/p99").doubleValue()).isCloseTo(40, withinPercentage(0.5));
        assertThat(events.at("/yearlyEnergyMwh/max").doubleValue()).isEqualTo(60);
    }

    @Test
    void aStudyWarnsWhenTheRiskIsAwayFromTheDailyPeak() {
        assertThat(study().get("warnings").findValuesAsString("code")).doesNotContain("DAILY_PEAK_MISSES_RISK");

        put("tie-seasons", "tie,firstHour,lastHour,forwardMw / T,3,3,80").succeeded();

        assertThat(study().get("warnings").findValuesAsString("code")).contains("DAILY_PEAK_MISSES_RISK");
    }

    @Test
    void aChangedRowWarnsThatItsSeasonsStillApply() {
        put("tie-seasons", "tie,firstHour,lastHour,forwardMw / T,3,3,60").succeeded();
        put("unit-seasons", "unit,firstHour,lastHour,capacityMw / U,5,5,65").succeeded();

        assertThat(put("ties", "name,from,to,forwardMw,reverseMw / T,Up,Down,99,99")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("HOURLY_FIGURES_KEPT"));
        assertThat(put("units", "name,zone,capacityMw,eford,meanRepairHours / U,Up,200,0,10")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("HOURLY_FIGURES_KEPT"));
        assertThat(study().at("/eueMwh/mean").doubleValue()).isEqualTo((80 - 60) + (70 - 65));
    }
}
