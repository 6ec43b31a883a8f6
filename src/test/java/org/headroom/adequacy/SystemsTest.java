package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.headroom.testing.GeneratedFile;
import org.headroom.testing.Json;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SystemsTest extends ServiceTest {
    private static final String SYSTEM = """
            {"loadBinProbabilities": [0.5, 0.5],
             "zones": [{"name": "Up", "loadMw": [10, 20], "loadMultipliers": [1, 1.1]}, {"name": "Down", "loadMw": [30, 5], "loadMultipliers": [1, 1.2]}],
             "units": [{"name": "U", "zone": "Up", "capacityMw": 100, "eford": 0.1, "meanRepairHours": 10}],
             "profiles": [{"name": "Wind", "zone": "Up", "capacityMw": 8, "outputMw": [1, 2]}],
             "ties": [{"name": "T", "from": "Up", "to": "Down", "forwardMw": 50, "reverseMw": 50}]}""";

    @Test
    void eachChangeIsAVersionThatCanBeFetchedAndPutBack() {
        JsonNode first = api.put("/systems/s", SYSTEM).json();
        api.put("/systems/s", SYSTEM.replace("100", "90")).succeeded();

        assertThat(first.toString())
                .contains("\"hours\":2,\"zones\":2,\"units\":1,\"ties\":1,\"installedMw\":108.0,\"peakLoadMw\":40.0");
        assertThat(api.get("/systems/s/units?version=1").number("capacityMw")).isEqualTo(100);
        assertThat(api.put("/systems/s", api.get("/systems/s").text())
                        .json()
                        .get("version")
                        .intValue())
                .isEqualTo(2);
        assertThat(api.get("/systems").numbers("installedMw")).containsExactly(108.0, 98.0);
        assertThat(api.get("/systems/s?version=3").refusal(404)).contains("version 3");
    }

    @Test
    void aSystemCanBeBuiltFromTablesAlone() {
        assertThat(api.put("/systems/s/units", "name,zone,capacityMw,eford,meanRepairHours\nU,Up,1,0,1")
                        .refusal(404))
                .contains("Put its load first");

        api.put("/systems/s/load", "Hour;Zone;Load (MW)\n2;Up;20,5\n1;Up;10\n1;Down;30\n2;Down;5")
                .succeeded();
        api.put(
                        "/systems/s/units",
                        "name,zone,capacityMw,eford,meanRepairHours,deratedMw,deratedShare,plannedOutages\nU,Up,100,10%,10,60,0.05,1 to 1; 2-2")
                .succeeded();
        api.put("/systems/s/ties", "name,from,to,forwardMw,reverseMw\nT,Up,Down,50,40")
                .succeeded();

        assertThat(api.get("/systems/s").text())
                .contains(
                        "{\"name\":\"Up\",\"loadMw\":[10.0,20.5]}",
                        "\"eford\":0.1,",
                        "[{\"firstHour\":1,\"lastHour\":1},{\"firstHour\":2,\"lastHour\":2}]",
                        "\"reverseMw\":40.0");
        for (String table : List.of("load", "units", "ties")) {
            String csv = api.get("/systems/s/" + table + "?format=csv").text();
            assertThat(api.put("/systems/s/" + table, csv).json().get("version").intValue())
                    .isEqualTo(3);
        }
        assertThat(api.pages("/systems/s/load?limit=3", () -> {})).hasSize(4).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0.5, 0.5]              | [0.5, 0.4]                   | /loadBinProbabilities     | add up to 0.9
            [1, 1.2]                | [1]                          | /zones/1/loadMultipliers  | Give 2
            [30, 5]                 | [30]                         | /zones/1/loadMw           | Give 2
            [30, 5]                 | [30, -5]                     | /zones/1/loadMw/1         | from 0
            [30, 5]                 | [30, null]                   | /zones/1/loadMw/1         | required
            "name": "Down"          | "name": "Up"                 | /zones/1/name             | also the name
            "zone": "Up", "capacityMw": 100 | "zone": "up", "capacityMw": 100 | /units/0/zone  | Up, Down
            "eford": 0.1            | "eford": 10                  | /units/0/eford            | 5% is 0.05
            "meanRepairHours": 10   | "meanRepairHours": 0.5       | /units/0/meanRepairHours  | at least an hour
            "eford": 0.1            | "eford": 0.1, "deratedMw": 5 | /units/0/deratedShare     | needs both
            "eford": 0.1            | "eford": 0.1, "plannedOutages": [{"firstHour": 1, "lastHour": 3}] | /units/0/plannedOutages/0/lastHour | no more hours
            [1, 2]                  | [1, 9]                       | /profiles/0/outputMw/1    | capacityMw
            "to": "Down"            | "to": "Out"                  | /ties/0/to                | not a zone
            "reverseMw": 50         | "reverseMw": 50, "eford": 0.1 | /ties/0/meanRepairHours  | required
            """)
    void aWrongSystemIsRefusedAtTheField(String right, String wrong, String pointer, String cause) {
        assertThat(api.put("/systems/s", SYSTEM.replace(right, wrong)).refusal(422))
                .startsWith(pointer + ":")
                .contains(cause);
        assertThat(rowsIn("power_system")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load  | hour,zone,loadMw~1,Up,1~2,Upp,1                              | 3 zone | not a zone
            load  | hour,zone,loadMw~2,Up,1                                      | ''     | no load for hour 1
            load  | hour,zone,loadMw~1,Up,1~1,Up,2                               | 3 hour | already given
            load  | hour,zone,loadMw~1,Up,1                                      | ''     | table has 1 hours
            ties  | name,from,to,forwardMw,reverseMw,EFORd (%)~T,Up,Down,1,1,0.5 | 1 EFORd (%) | half a percent
            load  | hour,loadMw~1,1                                               | 2 zone | several zones
            units | name,zone,capacityMw,eford,meanRepairHours~U,Up,1,0,1~U,Up,2,0,1 | 3 name | earlier row
            units | name,zone,capacityMw,eford,meanRepairHours,plannedOutages~U,Up,1,0,1,1-9 | 2 plannedOutages | no more hours
            ties  | name,from,to,forwardMw,reverseMw~T,Up,Out,1,1                | 2 to   | not a zone
            """)
    void aWrongTableIsRefusedAtTheRow(String table, String csv, String place, String cause) {
        api.put("/systems/s", SYSTEM).succeeded();

        assertThat(api.put("/systems/s/" + table, csv.replace('~', '\n')).refusal(422))
                .startsWith(place + ":")
                .contains(cause);
        assertThat(rowsIn("power_system")).isOne();
    }

    @Test
    void theSyntheticExampleIsCurrent() throws IOException {
        String json = Json.MAPPER
                .writeValueAsString(SyntheticSystem.newYorkLike(1))
                .replaceAll("\\.0\\b", "")
                .replace("{\"name\"", "\n{\"name\"");

        GeneratedFile.assertCurrent("examples/synthetic-system.json", json + "\n");
        assertThat(api.put("/systems/synthetic", json).warnings()).isEmpty();
    }
}
