package org.headroom.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;
import org.headroom.testing.Answer;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** NYISO's posted prices: importing them, and the shadow prices and shortages behind them. */
class PostedPricesTest extends ServiceTest {
    private static final String RTASP =
            "Time Stamp,Time Zone,Name,PTID,10 Min Spinning Reserve ($/MWHr),10 Min Non-Synchronous Reserve ($/MWHr),"
                    + "30 Min Operating Reserve ($/MWHr),NYCA Regulation Capacity ($/MWHr),NYCA Regulation Movement ($/MW)\n";
    private static final String REPORT =
            "RTD End Time Stamp,Zone Name,Zone PTID,RTD 10 Min Sync,RTD 10 Min Non Sync,RTD 30 Min Non Sync,"
                    + "RTD NYCA Regulation Capacity,RTD NYCA Regulation Movement,RTD AS Price Version\n";
    private static final String DAY = "?market=REAL_TIME&from=2026-07-15&to=2026-07-15";
    private static final String POSTED = "?source=POSTED&market=REAL_TIME&rules=2019";

    /** Spin, 10-minute and 30-minute prices for the west, zone F, SENY and the city. */
    private static String interval(String end, String west, String capital, String seny, String city) {
        return Zone.ALL.stream()
                .map(zone -> "07/15/2026 %s,EDT,%s,1,%s,5,0.1\n"
                        .formatted(
                                end,
                                zone.alias(),
                                zone == Zone.J
                                        ? city
                                        : zone == Zone.F ? capital : zone.compareTo(Zone.F) < 0 ? west : seny))
                .collect(joining());
    }

    private static String statewideThirty(String end, double price) {
        String all = price + "," + price + "," + price;
        return interval(end, all, all, all, all);
    }

    @Test
    void shadowPricesComeOutBySubtraction() {
        Answer receipt = api.post(
                "/imports/nyiso", RTASP + interval("17:05:00", "7,3,1", "63,27,9", "511,219,73", "4095,1755,585"));

        assertThat(receipt.warnings()).isEmpty();
        assertThat(receipt.json().at("/files/0/kind").asString()).isEqualTo("RTASP");
        Answer shadow = api.get("/posted-shadow-prices" + DAY);
        assertThat(shadow.numbers("shadowPrice"))
                .isEqualTo(Cleared.mw(4, 2, 1, 32, 16, 8, 256, 128, 64, 2048, 1024, 512));
        assertThat(shadow.texts("start")).containsOnly("2026-07-15T17:00:00-04:00");
        assertThat(api.get("/posted-prices" + DAY + "&zone=K&product=TEN").number("price"))
                .isEqualTo(219);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,5,1 | 5,5,1  | 5,5,1  | 5,5,1  | SPIN in zone A is posted at $3, where the other prices imply $5.
            5,5,5 | 5,5,4  | 5,5,5  | 5,5,5  | THIRTY in zone F is posted at $4, where the other prices imply $5.
            9,1,1 | 9,5,1  | 13,5,1 | 13,5,1 | SPIN in zone F is posted at $9, where the other prices imply $13.
            """)
    void anIntervalThatBreaksTheCascadeIsFlaggedAndNotCounted(
            String west, String capital, String seny, String city, String breach) {
        Answer receipt = api.post(
                "/imports/nyiso",
                RTASP
                        + interval("17:05:00", west, capital, seny, city)
                        + interval("17:10:00", "5,5,5", "4.99,5,5", "5,5,5", "5,5,5"));

        assertThat(receipt.warnings()).singleElement().asString().startsWith("BROKEN_CASCADE");
        assertThat(api.get("/posted-shadow-prices" + DAY + "&breaksCascade=true")
                        .texts("breach"))
                .hasSize(12)
                .containsOnly(breach);
        assertThat(api.get("/shortages/bands" + POSTED + "&region=NYC&product=TEN")
                        .numbers("intervals"))
                .containsOnlyOnce(1.0);
        assertThat(api.get("/shortages/bands" + POSTED).warnings()).anyMatch(it -> it.startsWith("BROKEN_CASCADE"));
    }

    @Test
    void longIslandMustBePostedAtSenysPrice() {
        api.post("/imports/nyiso", RTASP + statewideThirty("17:05:00", 1).replace("LONGIL,1,1.0", "LONGIL,1,26"))
                .succeeded();

        assertThat(api.get("/posted-shadow-prices" + DAY).texts("breach"))
                .containsOnly("SPIN in zone K is posted at $26, where the other prices imply $1.");
    }

    @Test
    void bandsAndPersistentShortagesAreInferredFromTheCurve() {
        double[] prices = {0, 12, 25, 24.99, 60, 0, 100, 500, 0, 750, 800, 25};
        String rows = IntStream.range(0, prices.length)
                .mapToObj(i ->
                        statewideThirty(LocalTime.of(17, 5).plusMinutes(i == 11 ? 120 : 5L * i) + ":00", prices[i]))
                .collect(joining());
        assertThat(api.post("/imports/nyiso", RTASP + rows).warnings())
                .singleElement()
                .asString()
                .startsWith("MISSING_INTERVALS");

        Answer bands = api.get("/shortages/bands" + POSTED + "&region=NYCA&product=THIRTY");
        assertThat(bands.items().stream()
                        .map(row -> Stream.of(
                                        "band",
                                        "step",
                                        "fromPrice",
                                        "intervals",
                                        "shortIntervals",
                                        "leastShortageMw",
                                        "mostShortageMw")
                                .map(field -> row.path(field).asString("-"))
                                .collect(joining(" "))))
                .containsExactly(
                        "UNPRICED - 0.0 3 0 - -",
                        "BELOW_CURVE - 0.0 1 0 - -",
                        "ON_STEP TARGET 25.0 3 3 0.0 300.0",
                        "BETWEEN_STEPS - 25.0 1 1 300.0 300.0",
                        "ON_STEP TARGET 100.0 1 1 300.0 655.0",
                        "BETWEEN_STEPS - 100.0 0 0 655.0 655.0",
                        "ON_STEP TARGET 200.0 0 0 655.0 955.0",
                        "BETWEEN_STEPS - 200.0 0 0 955.0 955.0",
                        "ON_STEP SCARCITY 500.0 1 1 - -",
                        "ON_STEP TARGET 750.0 1 1 955.0 -",
                        "ABOVE_CURVE - 750.0 1 1 - -");
        assertThat(bands.warnings()).anyMatch(warning -> warning.startsWith("INFERRED"));

        Answer persistent = api.get("/shortages/persistent" + POSTED);
        assertThat(persistent.texts("start"))
                .as("the gap ends the last run at two")
                .containsExactly("2026-07-15T17:10:00-04:00");
        assertThat(persistent.number("meanShadowPrice")).isCloseTo(109.99 / 3, within(1e-6));
        assertThat(persistent.texts("inferred")).containsExactly("true");
        assertThat(api.get("/shortages/persistent" + POSTED + "&minIntervals=2").numbers("intervals"))
                .containsExactly(3.0, 2.0, 2.0);
    }

    @Test
    void offGridStampsShortenIntervalsAndCorrectionsReplaceThem() {
        String file = RTASP
                + statewideThirty("17:05:00", 1)
                + statewideThirty("17:06:30", 2)
                + statewideThirty("17:10:00", 3);
        api.post("/imports/nyiso", file).succeeded();
        assertThat(api.post("/imports/nyiso", file)
                        .json()
                        .at("/prices/unchanged")
                        .intValue())
                .isEqualTo(3);

        Answer corrected = api.post(
                "/imports/nyiso",
                REPORT + "2026/07/15 17:10:00,WEST,1,9,9,9,5,0.1,2\n2026/07/15 17:10:00,WEST,1,3,3,3,5,0.1,1\n");

        assertThat(corrected.json().at("/prices/revised").intValue()).isEqualTo(1);
        String spin = "/posted-prices" + DAY + "&product=SPIN&zone=A&zone=B";
        assertThat(api.get(spin).numbers("price")).isEqualTo(Cleared.mw(1, 1, 2, 2, 9, 3));
        assertThat(api.get(spin).numbers("minutes")).isEqualTo(Cleared.mw(5, 5, 1.5, 1.5, 3.5, 3.5));
        assertThat(api.pages(spin + "&limit=1", () -> {}))
                .isEqualTo(api.get(spin).items());

        api.post("/imports/nyiso", file.replaceAll("(17:..):..", "$1")).succeeded();
        assertThat(api.get(spin).numbers("minutes"))
                .as("without its seconds, a stamp moves and is not doubled")
                .isEqualTo(Cleared.mw(5, 5, 1, 1, 4, 4));
    }

    @Test
    void autumnsRepeatedHourIsPlacedByOrderOrRefused() {
        List<String> rows = Stream.iterate(Instant.parse("2026-11-01T04:55:00Z"), end -> end.plusSeconds(300))
                .limit(26)
                .map(end -> DateTimeFormatter.ofPattern("yyyy/MM/dd HH:mm:ss").format(end.atZone(MarketClock.ZONE))
                        + ",WEST,1,1,1,1,5,0.1,1\n")
                .toList();

        assertThat(api.post("/imports/nyiso", REPORT + rows.stream().sorted().collect(joining()))
                        .refusal(422))
                .contains("RTD End Time Stamp", "comes twice");
        assertThat(rowsIn("posted_interval")).isZero();
        assertThat(api.post("/imports/nyiso", REPORT + String.join("", rows)).warnings())
                .singleElement()
                .asString()
                .startsWith("MISSING_ZONES");
        Answer shadow = api.get("/posted-shadow-prices?market=REAL_TIME&from=2026-11-01&to=2026-11-01&product=THIRTY");
        assertThat(shadow.texts("start")).hasSize(26).doesNotHaveDuplicates();
        assertThat(shadow.texts("region")).containsOnly("NYCA");
        assertThat(api.get("/shortages/bands?source=POSTED&market=REAL_TIME&rules=2025")
                        .warnings())
                .anyMatch(it -> it.startsWith("MISSING_ZONES"));
    }

    @Test
    void badFilesAndQueriesAreRefused() {
        String good = RTASP + statewideThirty("17:05:00", 1);
        assertThat(api.post("/imports/nyiso", good + statewideThirty("17:05:00", 2))
                        .refusal(422))
                .contains("two different prices");
        assertThat(api.post("/imports/nyiso", good.replaceFirst(",1.0,", ",,")).refusal(422))
                .startsWith("2 10 Min Spinning Reserve ($/MWHr)");
        assertThat(api.post("/imports/nyiso", good.replaceAll(",[^,]*\n", "\n")).refusal(422))
                .contains("needs its movement column");
        assertThat(api.postPart("/imports/nyiso", "20260716rtasp.csv", good.getBytes(UTF_8))
                        .refusal(422))
                .contains("its first day is 2026-07-15");
        assertThat(api.post(
                                "/imports/nyiso",
                                Zips.of(Map.of(
                                        "a.csv",
                                        good.getBytes(UTF_8),
                                        "b.csv",
                                        good.replace("1.0", "2").getBytes(UTF_8))))
                        .refusal(422))
                .contains("other prices");
        assertThat(rowsIn("posted_interval")).isZero();

        assertThat(api.get("/shortages/bands" + POSTED).refusal(422)).contains("No REAL_TIME prices are stored");
        assertThat(api.get("/shortages/bands?source=POSTED&market=REAL_TIME").refusal(422))
                .startsWith("/rules");
        assertThat(api.get("/shortages/bands?market=REAL_TIME").refusal(422)).startsWith("/source");
    }

    @Test
    void allOfNyisosIntervalsFollowTheCascade() {
        int intervals = 0;
        for (String name : List.of(
                "2019-day-ahead-report.zip", "2019-real-time-report.csv", "20240413damasp.csv", "20240413rtasp.csv")) {
            Answer receipt = api.post("/imports/nyiso", ReferenceData.file("nyiso/prices/" + name));
            assertThat(receipt.warnings()).isEmpty();
            intervals += receipt.json().at("/prices/added").intValue();
        }
        assertThat(intervals).isEqualTo(6_605);
        assertThat(Stream.of("DAY_AHEAD", "REAL_TIME")
                        .mapToInt(this::rebuildEveryPrice)
                        .sum())
                .isEqualTo(6_605 * 11 * 3);

        // Counted separately, from the same file.
        String in2019 = POSTED + "&from=2019-01-01&to=2019-12-31";
        assertThat(api.get("/shortages/bands" + in2019 + "&region=EAST&product=SPIN")
                        .numbers("shortIntervals"))
                .isEqualTo(Cleared.mw(0, 0, 21, 0));
        assertThat(api.get("/shortages/persistent" + in2019 + "&product=SPIN").texts("start"))
                .containsExactly("2019-02-28T16:10:00-05:00");
        assertThat(api.get("/shortages/bands" + in2019 + "&rulesVersion=1").warnings())
                .anyMatch(warning -> warning.contains("multiplier of 13, regulation is exactly on a step in 27"));

        Answer regulation = api.get("/shortages/persistent" + in2019 + "&product=REGULATION");
        assertThat(regulation.numbers("intervals")).isEqualTo(Cleared.mw(7, 32, 10, 10));
        assertThat(regulation.warnings())
                .extracting(warning -> warning.split(":", 2)[0])
                .containsExactly("INFERRED", "PART_PERIOD");
    }

    /** Adds the shadow prices up again by the tariff's rule, and gives how many posted prices that matched. */
    private int rebuildEveryPrice(String market) {
        String all = "?market=" + market + "&from=2019-01-01&to=2024-12-31";
        Map<String, List<JsonNode>> shadowPrices = api.get("/posted-shadow-prices" + all).items().stream()
                .collect(Collectors.groupingBy(row -> row.get("start").asString()));
        List<JsonNode> posted =
                api.get("/posted-prices" + all + "&product=SPIN,TEN,THIRTY").items();
        Map<String, String> zones = Map.of("NYCA", "ABCDEFGHIJK", "EAST", "FGHIJK", "SENY", "GHIJK", "NYC", "J");
        assertThat(posted).allMatch(price -> {
            double sum = shadowPrices.get(price.get("start").asString()).stream()
                    .filter(shadow -> zones.get(shadow.get("region").asString())
                            .contains(price.get("zone").asString()))
                    .filter(shadow ->
                            TariffCurves.PRODUCTS.indexOf(shadow.get("product").asString())
                                    >= TariffCurves.PRODUCTS.indexOf(
                                            price.get("product").asString()))
                    .mapToDouble(shadow -> shadow.get("shadowPrice").doubleValue())
                    .sum();
            return Math.abs(sum - price.get("price").doubleValue()) < 0.0101;
        });
        return posted.size();
    }
}
