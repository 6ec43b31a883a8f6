package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.util.DoubleComparator;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The spot auction, consumer impact and obligations, on figures that can be worked on paper. */
class CapacityMarketTest extends ServiceTest {
    private static final String AUCTION = """
            {"areas": [
              {"name": "NYCA", "requirementMw": 35000, "referencePrice": 9, "maxPrice": 16, "zeroCrossing": 1.12, "supplyMw": 37100},
              {"name": "G-J", "parent": "NYCA", "requirementMw": 14000, "referencePrice": 15, "maxPrice": 22, "zeroCrossing": 1.15, "supplyMw": 16100},
              {"name": "J", "parent": "G-J", "requirementMw": 9000, "referencePrice": 18, "maxPrice": 27, "zeroCrossing": 1.18, "supplyMw": 9540},
              {"name": "K", "parent": "NYCA", "requirementMw": 5000, "referencePrice": 12, "maxPrice": 20, "zeroCrossing": 1.18, "supplyMw": 4000}]}""";

    private static final String SEASONAL = """
            {%s, "areas": [{"name": "J", "requirementMw": 10000, "zeroCrossing": 1.18, "supplyMw": 10900,
              "summer": {"referencePrice": 17.37, "maxPrice": 41.3}, "winter": {"referencePrice": 14.64, "maxPrice": 34.83}}]}""";

    private static String example(String name) throws IOException {
        return Files.readString(Path.of("examples/synthetic-" + name + ".json"));
    }

    private static List<Double> each(JsonNode rows, String field) {
        return rows.valueStream().map(row -> row.required(field).doubleValue()).toList();
    }

    @Test
    void pricesFallAlongTheCurveAreCappedAndNeverUnderTheParents() {
        JsonNode auction = api.post("/spot-auctions", AUCTION).json();

        assertThat(each(auction.get("areas"), "price")).containsExactly(4.5, 4.5, 12.0, 20.0);
        assertThat(each(auction.get("areas"), "costMillions")).containsExactly(76.5, 29.52, 114.48, 80.0);
        assertThat(auction.get("costMillions").doubleValue()).isEqualTo(300.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "parent": "G-J"       | "parent": "GJ"                     | /areas/2/parent
            "name": "NYCA",       | "name": "NYCA", "parent": "J",     | /areas/0/parent
            "supplyMw": 16100     | "supplyMw": 6560                   | /areas/1/supplyMw
            "zeroCrossing": 1.12  | "zeroCrossing": 112                | /areas/0/zeroCrossing
            "maxPrice": 16        | "maxPrice": 6                      | /areas/0/maxPrice
            """)
    void aMarketThatDoesNotNestIsRefused(String given, String instead, String pointer) {
        assertThat(api.post("/spot-auctions", AUCTION.replace(given, instead)).refusal(422))
                .startsWith(pointer + ":");
    }

    /** J's curves for 2025/26, half way from the requirement to the zero crossing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "season": "SUMMER"  | 8.685
            "month": "2025-10"  | 8.685
            "month": "2025-11"  | 7.32
            "month": "2026-04", "season": "WINTER" | 7.32
            """)
    void eachSeasonHasItsOwnCurve(String when, double price) {
        assertThat(api.post("/spot-auctions", SEASONAL.formatted(when))
                        .json()
                        .at("/areas/0/price")
                        .doubleValue())
                .isEqualTo(price);
    }

    @Test
    void seasonalCurvesNeedOneSeason() {
        assertThat(api.post("/spot-auctions", SEASONAL.formatted("\"season\": null"))
                        .refusal(422))
                .startsWith("/areas/0:")
                .contains("season or a month");
        assertThat(api.post("/spot-auctions", SEASONAL.formatted("\"season\": \"WINTER\", \"month\": \"2025-05\""))
                        .refusal(422))
                .startsWith("/season:");
    }

    @Test
    void aSeasonMayHaveItsOwnZeroCrossing() {
        String season = "{\"referencePrice\": 10, \"maxPrice\": 30, \"deratingFactor\": 0, \"supplyMw\": 1100%s}";
        Answer impact = api.post(
                "/consumer-impacts", """
                {"before": {"irm": 0, "lcrs": {}}, "after": {"irm": 0, "lcrs": {}},
                 "areas": [{"name": "NYCA", "peakLoadMw": 1000, "zeroCrossing": 1.2, "summer": %s, "winter": %s}]}""".formatted(season.formatted(""), season.formatted(", \"zeroCrossing\": 1.4")));

        assertThat(impact.items().stream()
                        .filter(row -> row.has("priceBefore"))
                        .map(row -> row.get("priceBefore").doubleValue()))
                .containsExactly(5.0, 7.5, 6.25);
    }

    @Test
    void capacityIsPaidWhereItSitsAndConsumersPayForAllTheirObligations() {
        String season =
                "{\"referencePrice\": %s, \"maxPrice\": 30, \"deratingFactor\": 0.2, \"supplyMw\": %s, \"historicExcess\": 0.1}";
        Answer impact = api.post("/consumer-impacts", """
                {"before": {"irm": 0.25, "lcrs": {"J": 0.75}}, "after": {"irm": 0.25, "lcrs": {"J": 0.625}},
                 "areas": [{"name": "NYCA", "peakLoadMw": 30000, "zeroCrossing": 1.2, "levelOfExcessMw": 750, "summer": %s, "winter": %s},
                           {"name": "J", "parent": "NYCA", "peakLoadMw": 10000, "zeroCrossing": 1.2, "levelOfExcessMw": 0, "summer": %s, "winter": %s}]}""".formatted(
                        season.formatted(10, 33_000),
                        season.formatted(10, 36_000),
                        season.formatted(20, 6_000),
                        season.formatted(20, 6_600)));

        // Summer as found: the state clears at $5, and the city at $20 until its requirement falls to 5,000 MW and it
        // clears with the state.
        assertThat(impact.texts("part")).startsWith("Rest of NYCA", "J", "Total");
        assertThat(impact.numbers("capacityCostBeforeMillions")).startsWith(6 * 27 * 5.0, 6 * 6 * 20.0, 1_530.0);
        assertThat(impact.numbers("consumerCostBeforeMillions"))
                .startsWith(6 * 22 * 5.0, 6 * (6 * 20.0 + 5 * 5), 1_530.0);
        assertThat(impact.numbers("consumerCostChangeMillions")).startsWith(0.0, -540.0, -540.0);
        List<JsonNode> years = impact.items().stream()
                .filter(row -> row.get("season").asString().equals("YEAR")
                        && row.get("part").asString().equals("Total"))
                .toList();
        assertThat(years.stream()
                        .map(row -> row.get("capacityCostBeforeMillions").doubleValue()))
                .usingElementComparator(new DoubleComparator(1e-6))
                .containsExactly(1_530 + 6 * 6.6 * 10, 12 * (24.6 * 9 + 6 * 20), 12 * (26.4 * 5 + 6.6 * 10));
    }

    @Test
    void theTwoKindsOfCostHaveEqualTotals() throws IOException {
        List<JsonNode> rows =
                api.post("/consumer-impacts", example("consumer-impact")).items();

        assertThat(rows.stream().limit(5).map(row -> row.get("part").asString()))
                .containsExactly("ROS", "GHI", "NYC", "LI", "Total");
        assertThat(rows)
                .filteredOn(row -> row.get("part").asString().equals("Total"))
                .hasSize(9)
                .allSatisfy(total -> assertThat(
                                total.get("consumerCostAfterMillions").doubleValue())
                        .isCloseTo(total.get("capacityCostAfterMillions").doubleValue(), within(2e-6)));
        assertThat(api.post("/consumer-impacts", example("consumer-impact").replace("\"K\": 1.045", "\"LI\": 1.045"))
                        .refusal(422))
                .startsWith("/after/lcrs");
        assertThat(api.post(
                                "/consumer-impacts",
                                example("consumer-impact").replaceFirst("\"levelOfExcessMw\": 200,", ""))
                        .refusal(422))
                .contains("/areas/0", "levelOfExcessMw");
    }

    @Test
    void aShiftMovesTheObligationAndIsPaidForByTheDay() throws IOException {
        Answer answer = api.post("/capacity-obligations", example("obligations"));

        assertThat(answer.texts("lse"))
                .containsExactly("City utility", "City utility", "Retailer", "Retailer", "Upstate utility");
        assertThat(answer.numbers("shareMw")).containsExactly(8_100.0, 5_586.75, 2_700.0, 1_862.25, 21_600.0);
        assertThat(answer.numbers("obligationMw")).containsExactly(8_250.0, 6_000.0, 2_750.0, 2_000.0, 22_000.0);
        assertThat(answer.numbers("obligationAfterMw")).containsExactly(8_140.0, 5_920.0, 2_860.0, 2_080.0, 22_000.0);
        // 80 MW at $12 and 30 more at $4 is $1,080,000 a month, for ten days of July and all August.
        assertThat(answer.json().at("/payments/0/days").intValue()).isEqualTo(41);
        assertThat(answer.json().at("/payments/0/paymentDollars").doubleValue()).isEqualTo(1_428_387.10);
        assertThat(api.post(
                                "/capacity-obligations",
                                example("obligations").replace("\"date\"", "\"rebateDollars\": 387.1, \"date\""))
                        .json()
                        .at("/payments/0/paymentDollars")
                        .doubleValue())
                .isEqualTo(1_428_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "peakLoadMw": 20000 | "peakLoadMw": 19000 | /areas/0/peakLoadMw
            "peakLoadMw": 100,  | "peakLoadMw": 7501, | /loadShifts/0/peakLoadMw
            "from": "City       | "from": "Town       | /loadShifts/0/from
            "2026-07-22"        | "2026-06-22"        | /loadShifts/0/date
            , "price": 4        | ''                  | /loadShifts/0/area
            "2026-07"           | "July"              | /month
            "clearedMw": 8000   | "clearedMw": 80000  | /areas/1/clearedMw
            "price": 12         | "price": 2          | /areas/1/price
            "date":             | "rebateDollars": 5e6, "date": | /loadShifts/0/rebateDollars
            , "nextMonthlyAuction": "2026-08-11" | '' | /loadShifts/0/nextMonthlyAuction
            "loadShifts": [     | "loadShifts": [{"from": "Upstate utility", "district": "North", "area": "NYCA", "peakLoadMw": 20000, "date": "2026-07-01"}, | /loadShifts/0/peakLoadMw
            """)
    void whatWouldMisallocateIsRefused(String given, String instead, String pointer) throws IOException {
        assertThat(api.post("/capacity-obligations", example("obligations").replace(given, instead))
                        .refusal(422))
                .startsWith(pointer + ":");
    }
}
