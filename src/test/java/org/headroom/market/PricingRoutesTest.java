package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.headroom.grid.Zone;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The routes that price from the rules alone. Their arithmetic is tested without the service. */
class PricingRoutesTest extends ServiceTest {

    @Test
    void shortagesAndShadowPricesArePricedUnderTheRulesNamed() {
        JsonNode ofShortage = api.post(
                        "/reserve-prices", "{\"rules\": \"2019\", \"shortagesMw\": {\"NYCA\": {\"THIRTY\": 300}}}")
                .json();
        JsonNode ofShadowPrice = api.post("/reserve-prices", "{\"shadowPrices\": {\"NYC\": {\"TEN\": 7}}}")
                .json();

        assertThat(ofShortage.at("/prices/A/THIRTY").doubleValue()).isEqualTo(100);
        assertThat(ofShadowPrice.at("/prices/J/SPIN").doubleValue()).isEqualTo(7);
    }

    @Test
    void demandCurvesFollowEveryConditionGiven() {
        Answer curves = api.post("/demand-curves", """
                {"rules": "2019", "start": "2026-07-15T17:00-04:00", "targetsMw": {"SENY": {"THIRTY": 1800}},
                 "senyIncrementalMw": 500, "uncertaintyMw": {"SENY": {"THIRTY": 50}}, "thunderstormAlert": true,
                 "scarcity": [{"zones": ["G", "H"], "expectedReductionMw": 120, "availableCapacityMw": 70}]}""");

        assertThat(curves.texts("constraint")).contains("SENY THIRTY", "SCARCITY GH");
        assertThat(curves.numbers("upToMw")).contains(1850.0, 50.0);
        assertThat(curves.warnings())
                .extracting(warning -> warning.split(":", 2)[0])
                .containsExactly("NO_SENY_INCREMENT", "NO_THUNDERSTORM_TARGETS", "NO_UNCERTAINTY_STEP");
    }

    @Test
    void aVollCurveIsServedByStep() {
        assertThat(api.post("/voll-curves", VollCurvesTest.FOUR_UNITS)
                        .numbers("stepPrice")
                        .get(1))
                .isCloseTo(2209.99, withinPercentage(0.1));
    }

    @Test
    void exactlyOneOfTheTwoInputsIsNeeded() {
        assertThat(api.post("/reserve-prices", "{}").refusal(422)).startsWith("/shortagesMw:");
        assertThat(api.post("/reserve-prices", "{\"shortagesMw\": {}, \"shadowPrices\": {}}")
                        .refusal(422))
                .startsWith("/shadowPrices:");
        assertThat(api.post("/reserve-prices", "{\"shortagesMw\": {\"LI\": {\"TEN\": -1}}}")
                        .refusal(422))
                .startsWith("/shortagesMw/LI/TEN:");
    }

    @Test
    void scarcityLiftsThePriceAsInAClearing() {
        String request = """
                {"shortagesMw": {"NYCA": {"THIRTY": 50}},
                 "scarcity": [{"zones": [%s], "expectedReductionMw": 380, "availableCapacityMw": 100}]}""";
        String everyZone = Zone.ALL.stream().map(zone -> "\"" + zone + "\"").collect(joining(","));

        assertThat(api.post("/reserve-prices", request.formatted(everyZone))
                        .json()
                        .at("/prices/A/THIRTY")
                        .doubleValue())
                .isEqualTo(500);
        assertThat(api.post("/reserve-prices", request.formatted("\"G\", \"H\""))
                        .refusal(422))
                .startsWith("/scarcity/0/zones");
    }
}
