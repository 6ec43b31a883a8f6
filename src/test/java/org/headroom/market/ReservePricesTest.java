package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.pricing.ReservePrices;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.ReserveConditions;
import org.headroom.testing.Json;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Figures 4 and 5 of NYISO's 2019 report on shortage pricing. */
class ReservePricesTest {
    @Test
    void fiftyMwShortOfThirtyMinuteReserveInFourRegions() {
        JsonNode answer = price("""
                {"rules": "2019", "shortagesMw": {"NYCA": {"THIRTY": 50}, "EAST": {"THIRTY": 50}, "SENY": {"THIRTY": 50}, "NYC": {"THIRTY": 50}}}""");

        assertThat(byZone(answer, "prices", "THIRTY")).containsExactly(25, 25, 25, 25, 25, 50, 550, 550, 550, 575, 550);
    }

    @Test
    void deeplyShortOfEverything() {
        String grid = Stream.of("NYCA", "EAST", "SENY", "NYC", "LI")
                .map("\"%s\": {\"SPIN\": 2000, \"TEN\": 2000, \"THIRTY\": 2000}"::formatted)
                .collect(joining(","));

        JsonNode answer = price("{\"rules\": \"2019\", \"shortagesMw\": {" + grid + "}}");

        assertThat(byZone(answer, "prices", "SPIN")).endsWith(2275, 3100, 3650, 3650, 3650, 3725, 3725);
        assertThat(byZone(answer, "prices", "TEN")).endsWith(1500, 2300, 2825, 2825, 2825, 2875, 2875);
        assertThat(byZone(answer, "prices", "THIRTY")).endsWith(750, 775, 1275, 1275, 1275, 1300, 1300);
        assertThat(byZone(answer, "settlementPrices", "SPIN")).endsWith(3725, 3650);
    }

    @ParameterizedTest
    @CsvSource({
        "2019, 0, 0",
        "2019, 299.9, 25",
        "2019, 300, 100",
        "2019, 955, 750",
        "2025, 199, 40",
        "2025, 200, 100",
        "2025, 600, 625"
    })
    void aShortageOnAnEdgeTakesTheHigherPrice(String rules, String shortageMw, double price) {
        JsonNode answer = price(
                "{\"rules\": \"%s\", \"shortagesMw\": {\"NYCA\": {\"THIRTY\": %s}}}".formatted(rules, shortageMw));

        assertThat(answer.at("/shadowPrices/NYCA/THIRTY").doubleValue()).isEqualTo(price);
    }

    @Test
    void shadowPricesCascadeByTheTariffsFormulas() {
        // SPn is 2 to the power n - 1, so each octal digit of a sum shows which of one region's it holds.
        JsonNode answer = price("""
                {"shadowPrices": {"NYCA": {"THIRTY": 1, "TEN": 2, "SPIN": 4}, "EAST": {"THIRTY": 8, "TEN": 16, "SPIN": 32},
                 "SENY": {"THIRTY": 64, "TEN": 128, "SPIN": 256}, "NYC": {"THIRTY": 512, "TEN": 1024, "SPIN": 2048},
                 "LI": {"THIRTY": 4096, "TEN": 8192, "SPIN": 16384}}}""");

        assertThat(byZone(answer, "prices", "THIRTY")).endsWith(01, 011, 0111, 0111, 0111, 01111, 010111);
        assertThat(byZone(answer, "prices", "TEN")).endsWith(03, 033, 0333, 0333, 0333, 03333, 030333);
        assertThat(byZone(answer, "prices", "SPIN")).endsWith(07, 077, 0777, 0777, 0777, 07777, 070777);
    }

    private static List<Integer> byZone(JsonNode answer, String field, String product) {
        return answer.get(field)
                .valueStream()
                .map(zone -> zone.get(product).intValue())
                .toList();
    }

    private record Request(
            @Nullable String rules,
            @Nullable Map<Region, Map<ReserveProduct, Double>> shortagesMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> shadowPrices) {}

    private static JsonNode price(String json) {
        Request request = Json.MAPPER.readValue(json, Request.class);
        if (request.shadowPrices() != null) {
            return Json.MAPPER.valueToTree(ReservePrices.ofShadowPrices(request.shadowPrices()));
        }
        DemandCurves curves =
                new DemandCurves(Json.shippedRules(request.rules()), ReserveConditions.withAmpleTargets(null, null));
        return Json.MAPPER.valueToTree(ReservePrices.ofShortages(curves.constraints(), request.shortagesMw()));
    }
}
