package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.intervalsOf;

import org.headroom.market.clearing.ClearedMarket;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class NetworkTest extends ClearingTest {
    private static final String TWO_ZONES = """
            West A  max=900 energy=900@20
            City J  max=300 energy=300@50
            """;

    @Test
    void aBindingInterfaceSplitsThePrice() {
        Cleared interval = realTime(TWO_ZONES + "path J A 0 100 \n load A=50 J=250");

        assertThat(interval.json().get("lbmp").toString()).isEqualTo("{\"A\":20.0,\"J\":50.0}");
        assertThat(interval.json().at("/interfaces/0").toString())
                .isEqualTo("{\"name\":\"JA\",\"flowMw\":-100.0,\"overloadMw\":0.0,\"congestionPrice\":-30.0}");
    }

    @Test
    void loadThatCannotBeServedIsShedWhereItIsAndReported() {
        ClearedMarket cleared =
                clear(MarketSheet.realTime(TWO_ZONES + "path A J 100 0 \n path J K 900 900 \n load J=450"));

        JsonNode interval = intervalsOf(cleared).get(0).json();
        assertThat(interval.get("loadShedMw").toString()).isEqualTo("{\"J\":50.0}");
        assertThat(interval.at("/lbmp/J").doubleValue()).isEqualTo(11_000);
        assertThat(interval.at("/lbmpCauses/J/setBy").asString()).isEqualTo("LOAD_SHED");
        assertThat(Messages.texts(cleared.warnings()))
                .singleElement()
                .asString()
                .startsWith("LOAD_SHED");
    }

    @Test
    void aLimitWithAPriceGivesWay() {
        Cleared interval = realTime(TWO_ZONES + "path A J 100 0 4000 \n load J=450");

        assertThat(interval.at("/interfaces/0/overloadMw")).isEqualTo(50);
        assertThat(interval.at("/lbmp/J")).isEqualTo(4020);
        assertThat(interval.json().at("/lbmpCauses/J/resource").asString()).isEqualTo("West");
    }

    @Test
    void powerDoesNotGoRoundALoop() {
        Cleared interval =
                realTime(TWO_ZONES + "path A F 500 500 \n path F J 500 500 \n path A J 500 500 \n load J=100");

        assertThat(interval.json().get("interfaces").findValues("flowMw"))
                .extracting(JsonNode::doubleValue)
                .containsExactly(0.0, 100.0, 0.0);
    }

    @Test
    void minimumOutputAboveLoadIsASurplusAndNotAFailure() {
        Cleared interval = realTime("Nuclear A min=500 max=500 \n load A=400");

        assertThat(interval.at("/surplusMw")).isEqualTo(100);
        assertThat(warnings(MarketSheet.realTime("Nuclear A min=500 max=500 \n load A=400")))
                .singleElement()
                .asString()
                .startsWith("SURPLUS");
        assertThat(interval.at("/lbmp/A")).isEqualTo(-11_000);
    }

    @Test
    void aZoneThatNoInterfaceReachesIsPointedOut() {
        assertThat(warnings(MarketSheet.realTime(TWO_ZONES + "path A F 10 10 \n load J=100")))
                .singleElement()
                .asString()
                .startsWith("UNCONNECTED_ZONES: No interface reaches J");
    }
}
