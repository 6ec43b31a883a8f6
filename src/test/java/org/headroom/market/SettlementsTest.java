package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.headroom.market.Cleared.lbmps;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.headroom.market.clearing.MarketCase;
import org.headroom.testing.Answer;
import org.headroom.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Settlement of stored clearings. */
class SettlementsTest extends ClearingServiceTest {
    private static final String FLEET = """
            Base A max=1000 energy=200@20,1000@50
            Island K max=100 offline start=30 THIRTY=4
            """;

    static final String DAY_AHEAD = FLEET + """
            at 2026-07-15T17:00:00-04:00 60
            load A=150
            target SENY.THIRTY=60
            """;

    /** Twenty minutes under the day-ahead load, and forty over it, in which the island is short. */
    static final String REAL_TIME = FLEET + """
            at 2026-07-15T17:00:00-04:00 20
            load A=140
            target SENY.THIRTY=60
            interval 2026-07-15T17:20:00-04:00 40
            load A=250
            target LI.THIRTY=130
            """;

    private String clear(String request) {
        return api.post("/clearings?schedules=false", request).json().get("id").asString();
    }

    private String settlement() {
        return "/clearings/" + clear(MarketSheet.dayAhead(DAY_AHEAD)) + "/settlement";
    }

    private static List<String> amounts(Answer csv) {
        return csv.succeeded()
                .text()
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst(".*?((,[^,]*){4})$", "$1").substring(1))
                .toList();
    }

    @Test
    void balancingIsWeightedByLengthAndLongIslandIsPaidSenysPrice() {
        String settlement = settlement();
        clear(MarketSheet.realTime(REAL_TIME));

        // Base: 150 at $20, then 100 more at $50 for 2/3 of the hour and 10 less at $20 for 1/3.
        // The island's own $25 is not paid.
        assertThat(amounts(api.get(settlement + "?format=csv")))
                .containsExactly("3000.00,3333.33,66.67,6266.66", "240.00,0.00,0.00,240.00");
        assertThat(api.get(settlement + "?resource=Island").number("realTimeMw"))
                .isCloseTo(60 / 3.0 + 200 / 3.0, within(1e-6));
        assertThat(amounts(api.get(settlement + "/totals?format=csv")))
                .containsExactly("3240.00,3333.33,66.67,6506.66");
        assertThat(amounts(api.get(settlement + "/totals?balancing=false&format=csv")))
                .containsExactly("3240.00,0.00,0.00,3240.00");
    }

    @ParameterizedTest
    @CsvSource({"K, 0", "JK, 13333.33"})
    void theIslandIsPaidForAScarcityRegionOnlyIfItHoldsAnotherZone(String zones, double dollars) {
        String settlement = settlement();
        // Spare reserve in G keeps the regions' prices at zero, so 40 more MW earn only the scarcity $500.
        clear(MarketSheet.realTime(REAL_TIME.replace(
                "target LI.THIRTY=130", "scarcity " + zones + " 130\nSpare G max=500 offline start=30")));

        assertThat(api.get(settlement + "?resource=Island").number("balancingPaymentDollars"))
                .isEqualTo(dollars);
    }

    @Test
    void missingAndOverlappingIntervalsAreNamed() {
        String settlement = settlement();
        assertThat(api.get(settlement).refusal(422))
                .contains("no real-time interval from 2026-07-15T17:00:00-04:00 to 2026-07-15T18:00:00-04:00");

        String holed =
                clear(MarketSheet.realTime(REAL_TIME.replace("00 20", "00 15").replace("00 40", "00 35")));
        assertThat(api.get(settlement + "/totals").problem(422).get("errors").findValuesAsString("detail"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("T17:15:00-04:00 to 2026-07-15T17:20"),
                        second -> assertThat(second).contains("T17:55:00-04:00 to 2026-07-15T18:00"));

        String whole = clear(MarketSheet.realTime(REAL_TIME));
        assertThat(api.get(settlement + "?realTime=" + whole + "&realTime=" + holed)
                        .refusal(422))
                .contains("overlap from 2026-07-15T17:00:00-04:00 to 2026-07-15T17:15");
        assertThat(api.get(settlement + "?realTime=" + whole).items())
                .isEqualTo(api.get(settlement).items());
    }

    @Test
    void anIntervalThatCrossesTheHourCountsOnlyItsPartAndUnmatchedNamesWarn() {
        String settlement = settlement();
        clear(MarketSheet.realTime(REAL_TIME.replace("00 40", "00 55").replace("Island", "Islnd")));

        Answer lines = api.get(settlement);

        assertThat(lines.texts("resource")).containsExactly("Base", "Island", "Islnd");
        assertThat(lines.numbers("balancingPaymentDollars")).startsWith(3333.33);
        assertThat(lines.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("NOT_IN_DAY_AHEAD", "Islnd"),
                        second -> assertThat(second).contains("NOT_IN_REAL_TIME", "Island"));
    }

    @Test
    void clearingsThatCannotBeSettledTogetherAreRefused() {
        String settlement = settlement();
        String moved = clear(MarketSheet.realTime(REAL_TIME.replace("Island K", "Island J")));

        assertThat(api.get(settlement).refusal(422)).contains("in zone K in one clearing and J in another");
        assertThat(api.get(settlement + "?balancing=false&resource=base").refusal(422))
                .startsWith("/resource");
        assertThat(api.get("/clearings/" + moved + "/settlement").refusal(422))
                .contains("not a stored DAY_AHEAD clearing");
        assertThat(api.get(settlement + "?realTime=" + UUID.randomUUID()).refusal(422))
                .startsWith("/realTime");
        assertThat(api.get("/clearings/" + clear(MarketSheet.dayAhead(FLEET)) + "/settlement")
                        .refusal(422))
                .contains("not one clock hour");
        assertThat(api.get("/clearings/" + UUID.randomUUID() + "/settlement").refusal(404))
                .contains("There is no clearing");
    }

    /** The calculation here uses whole millionths and the clearings' own answers, and none of the service's classes. */
    @Test
    void aWholeDayMatchesAnIndependentCalculationToTheCent() {
        MarketCase market = SyntheticMarket.day(Market.DAY_AHEAD, 40, 24);
        JsonNode dayAhead =
                api.post("/clearings", Json.MAPPER.writeValueAsString(market)).json();
        JsonNode realTime = api.post(
                        "/clearings", Json.MAPPER.writeValueAsString(SyntheticMarket.day(Market.REAL_TIME, 40, 288)))
                .json();
        String settlement = "/clearings/" + dayAhead.get("id").asString() + "/settlement";

        Map<String, List<Long>> expected = new HashMap<>();
        for (int hour = 0; hour < 24; hour++) {
            for (int i = 0; i < 40; i++) {
                for (String product : List.of("ENERGY", "REGULATION", "SPIN", "TEN", "THIRTY")) {
                    String zone = market.resources().get(i).zone().name();
                    JsonNode ahead = dayAhead.at("/intervals/" + hour);
                    BigInteger[] balancing = {BigInteger.ZERO, BigInteger.ZERO};
                    boolean scheduled = mw(ahead, i, product).signum() != 0;
                    for (int step = 0; step < 12; step++) {
                        JsonNode interval = realTime.at("/intervals/" + (12 * hour + step));
                        BigInteger more = mw(interval, i, product).subtract(mw(ahead, i, product));
                        int side = more.signum() > 0 ? 0 : 1;
                        balancing[side] = balancing[side].add(more.abs().multiply(price(interval, zone, product)));
                        scheduled |= more.signum() != 0;
                    }
                    if (scheduled) {
                        expected.put(
                                ahead.get("start").asString()
                                        + market.resources().get(i).name()
                                        + product,
                                List.of(
                                        cents(mw(ahead, i, product).multiply(price(ahead, zone, product)), 1),
                                        cents(balancing[0], 12),
                                        cents(balancing[1], 12)));
                    }
                }
            }
        }

        List<JsonNode> lines = api.pages(settlement + "?limit=1000", () -> {});
        assertThat(lines.stream()
                        .collect(Collectors.toMap(
                                line -> line.get("hourBeginning").asString()
                                        + line.get("resource").asString()
                                        + line.get("product").asString(),
                                line -> List.of(
                                        cents(line, "dayAheadDollars"),
                                        cents(line, "balancingPaymentDollars"),
                                        cents(line, "balancingChargeDollars")))))
                .hasSizeGreaterThan(1_000)
                .isEqualTo(expected);
        long net = expected.values().stream()
                .mapToLong(line -> line.get(0) + line.get(1) - line.get(2))
                .sum();
        for (String totals : List.of("", "/totals", "/totals?by=HOUR", "/totals?by=RESOURCE&by=PRODUCT")) {
            assertThat(api.get(settlement + totals).items().stream()
                            .mapToLong(row -> cents(row, "netDollars"))
                            .sum())
                    .isEqualTo(net);
        }
    }

    private static BigInteger mw(JsonNode interval, int resource, String product) {
        String field = product.equals("ENERGY")
                ? "energyMw"
                : product.equals("REGULATION") ? "regulationMw" : "reserveMw/" + product;
        return millionths(interval.requiredAt("/schedules/" + resource + "/" + field));
    }

    private static BigInteger price(JsonNode interval, String zone, String product) {
        return millionths(interval.requiredAt(
                product.equals("ENERGY")
                        ? "/lbmp/" + zone
                        : product.equals("REGULATION")
                                ? "/regulation/capacityPrice"
                                : "/settlementPrices/" + zone + "/" + product));
    }

    private static BigInteger millionths(JsonNode number) {
        return BigInteger.valueOf(Math.round(number.doubleValue() * 1e6));
    }

    private static long cents(BigInteger trillionths, int intervalsAnHour) {
        BigInteger cent = BigInteger.TEN.pow(10).multiply(BigInteger.valueOf(intervalsAnHour));
        return trillionths.signum()
                * trillionths.abs().add(cent.shiftRight(1)).divide(cent).longValueExact();
    }

    private static long cents(JsonNode row, String field) {
        return Math.round(row.required(field).doubleValue() * 100);
    }

    @Test
    void aUnitThatPricesDoNotPayIsMadeWholeIfAskedFor() {
        JsonNode commitment = committed(ClearingOptionsTest.FAST_START.formatted(""));
        String settlement = "/clearings/" + commitment.get("clearing").asString() + "/settlement";

        assertThat(lbmps(intervalsOfStudy(commitment))).containsExactly(20.0);
        assertThat(api.get(settlement + "/totals?balancing=false").number("netDollars"))
                .isEqualTo(120 * 20);
        assertThat(api.get(settlement + "/totals?balancing=false&makeWhole=true")
                        .number("netDollars"))
                .isEqualTo(120 * 20 + 3_500);
        Answer lines = api.get(settlement + "?balancing=false&makeWhole=true&resource=Turbine");
        assertThat(lines.texts("product")).containsExactly("ENERGY", "MAKE_WHOLE");
        assertThat(lines.numbers("netDollars")).containsExactly(1_000.0, 3_500.0);

        String rerun = api.post(
                        "/clearings/" + commitment.get("clearing").asString() + "/reruns", "{\"rules\": \"2025\"}")
                .json()
                .get("id")
                .asString();
        assertThat(api.get("/clearings/" + rerun + "/settlement?balancing=false&makeWhole=true")
                        .refusal(422))
                .startsWith("/makeWhole");
    }

    @Test
    void realTimeOutsideTheDayAheadHoursIsLeftOutWithAWarning() {
        String settlement = settlement();
        String longer = clear(MarketSheet.realTime(REAL_TIME + "interval 2026-07-15T18:00:00-04:00 5"));

        assertThat(api.get(settlement + "?realTime=" + longer).warnings())
                .singleElement()
                .asString()
                .startsWith("NO_DAY_AHEAD_HOUR: 1 real-time");
    }
}
