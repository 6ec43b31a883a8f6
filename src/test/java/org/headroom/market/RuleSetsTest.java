package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.headroom.market.Cleared.intervalsOf;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RuleSetsTest extends ClearingServiceTest {
    @Test
    void someShipAndTheReleasedOnesCannotBeReplaced() {
        assertThat(api.get("/rule-sets").texts("name"))
                .containsExactly("2019", "2019", "2020", "2020", "2025", "2026", "pglib-uc");
        assertThat(api.put("/rule-sets/2025", "{}").refusal(409)).contains("basedOn");
        assertThat(api.put("/rule-sets/2026", "{}").json().get("version").intValue())
                .as("the first release let users take this name")
                .isEqualTo(2);
    }

    @Test
    void aCopyChangesOnlyWhatItNames() {
        JsonNode mine = api.put(
                        "/rule-sets/mine", "{\"basedOn\": \"2020\", \"targetsMw\": {\"NYCA\": {\"SPIN\": 700}}}")
                .json()
                .get("rules");

        assertThat(mine.at("/targetsMw/NYCA").toString())
                .isEqualTo("{\"SPIN\":700.0,\"TEN\":1310.0,\"THIRTY\":2620.0}");
        assertThat(mine.get("curves"))
                .isEqualTo(api.get("/rule-sets/2020").json().at("/rules/curves"));
    }

    @Test
    void fetchedRulesCanBePutBackWhole() {
        JsonNode rules = api.get("/rule-sets/2019").json().get("rules");

        assertThat(api.put("/rule-sets/copy", rules.toString()).json().get("rules"))
                .isEqualTo(rules);
    }

    @Test
    void eachChangeIsAVersionAndAClearingKeepsItsOwn() {
        api.put("/rule-sets/mine", "{\"loadShedPrice\": 5000}").succeeded();
        api.put("/rule-sets/mine", "{\"loadShedPrice\": 5000}").succeeded();
        String sheet = "rules mine \n load A=1";
        String id = api.post("/clearings", MarketSheet.realTime(sheet))
                .json()
                .get("id")
                .asString();

        assertThat(api.put("/rule-sets/mine", "{\"loadShedPrice\": 9000}")
                        .json()
                        .get("version")
                        .intValue())
                .isEqualTo(2);

        assertThat(realTime(sheet).at("/lbmp/A")).isEqualTo(9000);
        assertThat(intervals(api.get("/clearings/" + id + "/request").text())
                        .get(0)
                        .at("/lbmp/A"))
                .isEqualTo(5000);
        assertThat(api.get("/rule-sets/mine?version=3").refusal(404)).contains("version 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"curves": {"LI": {"TEN": [{"fromShortageMw": 5, "price": 30}]}}}                                        | /curves/LI/TEN
            {"curves": {"LI": {"TEN": [{"fromShortageMw": 0, "price": 30}, {"fromShortageMw": 9, "price": 29}]}}}    | /curves/LI/TEN/1/price
            {"curves": {"LI": {"TEN": [{"fromShortageMw": 0, "price": 10}]}}}                                        | /uncertaintyPrices/LI/TEN
            {"senyIncrement": {"price": 40, "maxMw": 500, "hourlyMw": [0]}}                                          | /senyIncrement/hourlyMw
            {"scarcity": {"price": 10, "localActivationMovesTopSteps": false}}                                       | /scarcity/price
            {"basedOn": "nothing"}                                                                                   | /basedOn
            """)
    void rulesThatCannotBeClearedUnderAreRefused(String changes, String pointer) {
        assertThat(api.put("/rule-sets/mine", changes).refusal(422)).startsWith(pointer + ":");
    }

    @Test
    void theMovementMultiplierWasThirteenUntil2021AndEarlierVersionsStay() {
        Map<String, Integer> multipliers =
                Map.of("2019", 13, "2020", 13, "2025", 8, "2019?version=1", 8, "2020?version=1", 8);

        multipliers.forEach((rules, multiplier) -> assertThat(api.get("/rule-sets/" + rules)
                        .json()
                        .findValue("movementMultiplier")
                        .intValue())
                .as(rules)
                .isEqualTo(multiplier));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026 | 2026-07-15T12:00-04:00 |              | 1800 | 625 | 1250 | 540
            2026 | 2026-07-15T12:00-04:00 | thunderstorm |    0 |   0 |    0 | 540
            2026 | 2026-09-07T12:00-04:00 |              | 1800 | 625 | 1250 | 270
            2026 | 2027-07-05T12:00-04:00 |              | 1800 | 625 | 1250 | 270
            2026 | 2026-07-03T12:00-04:00 |              | 1800 | 625 | 1250 | 540
            2025 | 2026-09-07T12:00-04:00 | thunderstorm | 1800 | 500 | 1000 | 540
            """)
    void theRules2026KnowHolidaysAndThunderstorms(
            String rules, String start, String alert, double seny, double cityTen, double cityThirty, double island) {
        Answer answer = api.post(
                "/clearings",
                MarketSheet.realTime(
                        "rules %s\nat %s\ntarget default\n%s".formatted(rules, start, Objects.toString(alert, ""))));

        assertThat(Stream.of("SENY/THIRTY", "NYC/TEN", "NYC/THIRTY", "LI/THIRTY")
                        .map(name -> intervalsOf(answer).get(0).at("/shortagesMw/" + name)))
                .containsExactly(seny, cityTen, cityThirty, island);
        assertThat(answer.warnings())
                .hasSize(rules.equals("2025") ? 1 : 0)
                .allMatch(warning -> warning.startsWith("NO_THUNDERSTORM_TARGETS"));
    }

    @Test
    void aRerunUnderAVollCurvePaysWhatItsReserveLevelIsWorthWhateverTheTargetWas() {
        String id = api.post("/clearings", MarketSheet.realTime("""
                Peaker A max=150 offline start=10
                Base A max=100 energy=100@20 fixed
                load A=50
                target NYCA.TEN=120
                uncertainty NYCA.TEN=10"""))
                .json()
                .get("id")
                .asString();
        JsonNode rules = api.put(
                        "/rule-sets/voll",
                        "{\"vollCurves\": [" + VollCurvesTest.FOUR_UNITS.replace("11000", "22000") + "]}")
                .json()
                .get("rules");

        Answer rerun = api.post("/clearings/" + id + "/reruns", "{\"rules\": \"voll\"}");

        Cleared interval =
                new Cleared(api.get("/clearings/" + rerun.json().get("id").asString())
                        .json()
                        .at("/intervals/0"));
        assertThat(interval.at("/prices/A/TEN")).isCloseTo(2 * 2209.99, withinPercentage(0.1));
        assertThat(rules.get("loadShedPrice").doubleValue()).isEqualTo(22_000);
        assertThat(rerun.warnings())
                .extracting(warning -> warning.split(":", 2)[0])
                .containsExactlyInAnyOrder("FIXED_TARGET", "NO_UNCERTAINTY_STEP");
        assertThat(api.put("/rule-sets/copy", rules.toString()).json().get("rules"))
                .isEqualTo(rules);
    }
}
