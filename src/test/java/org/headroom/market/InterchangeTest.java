package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Proxy bus prices and emergency energy. */
class InterchangeTest extends ServiceTest {
    private static final String QUOTES = "bus,rtdLbmp,rtcLbmp,externalCongestion,constraint,direction,scheduling\n";

    /** Figure 16 of NYISO's 2019 report on shortage pricing: Sandy Pond, Bruce and Ontario's price, each five minutes. */
    private static final int[][] SEPTEMBER_3_2018 = {
        {2027, 858, 56}, {1762, 859, 70}, {1794, 863, 72}, {1391, 543, 90}, {1037, 279, 90}, {1057, 297, 90},
        {1009, 259, 95}, {1442, 258, 135}, {1444, 258, 135}, {1447, 258, 135}, {1348, 218, 135}, {1327, 198, 135}
    };

    @Test
    void thePricingCoursesExample() {
        Answer prices = api.post(
                "/proxy-prices",
                QUOTES
                        + Stream.of(35.57, 37.11, 35.04)
                                .map(rtd -> "N.E_Gen_Sandy_Pond," + rtd + ",45.45,8.39,INTERFACE_ATC,,\n")
                                .collect(joining()));

        assertThat(prices.numbers("lbmp")).containsExactly(43.96, 45.50, 43.43);
        assertThat(prices.numbers("rule")).containsOnly(2.0);
    }

    @Test
    void whatWouldHaveToBeGuessedIsRefused() {
        assertThat(api.post("/proxy-prices", QUOTES + "KEYSTONE,30,25,-5,NONE,,")
                        .refusal(422))
                .startsWith("2 bus: 'KEYSTONE' is not a proxy bus");
        assertThat(api.post("/proxy-prices", QUOTES + "HQ_GEN_IMPORT,30,25,-5,INTERFACE_ATC,,")
                        .refusal(422))
                .startsWith("2 direction");
        assertThat(api.post("/proxy-prices", QUOTES + "OH_GEN_PROXY,30,25,-5,NONE,,VARIABLE")
                        .refusal(422))
                .startsWith("2 scheduling");
        assertThat(api.get("/proxy-buses").items()).hasSize(22);
    }

    /** The figure's prices are whole dollars, and it does not give the flow. Its rows imply 250.9 MW. */
    @Test
    void theEmergencyOfSeptember2018() {
        JsonNode wheeled = api.post(
                        "/emergency-energy/third-party",
                        "start,minutes,energyMw,exitLbmp,entryLbmp,supplierPrice\n"
                                + hour(row -> row[0] + "," + row[1] + "," + row[2]))
                .json();
        JsonNode direct = api.post(
                        "/emergency-energy/direct",
                        "start,minutes,energyMw,exitLbmp,costAdder\n" + hour(row -> row[0] + ",750"))
                .json();

        Offset<Double> halfADollarAMwh = within(125.0);
        assertThat(wheeled.get("totalDollars").doubleValue()).isCloseTo(275_478, halfADollarAMwh);
        assertThat(wheeled.get("energyDollars").doubleValue()).isCloseTo(25_890, halfADollarAMwh);
        assertThat(wheeled.get("transmissionDollars").doubleValue()).isCloseTo(249_587, halfADollarAMwh);
        assertThat(direct.get("totalDollars").doubleValue()).isCloseTo(599_982, halfADollarAMwh);
    }

    private static String hour(Function<int[], String> prices) {
        return IntStream.range(0, 12)
                .mapToObj(i ->
                        "2018-09-03T17:%02d-04:00,5,250.9,%s\n".formatted(5 * i, prices.apply(SEPTEMBER_3_2018[i])))
                .collect(joining());
    }

    @Test
    void directChargesAddTransmissionCostsAndNoMomentIsChargedTwice() {
        String rows = "start,minutes,energyMw,exitLbmp,transmissionDollars\n2026-07-15T17:00-04:00,10,100,50,12.5\n";

        assertThat(api.post("/emergency-energy/direct?format=csv", rows).text())
                .contains("16.666667,916.67,12.50,929.17");
        assertThat(api.post("/emergency-energy/direct", rows + "2026-07-15T16:55-04:00,10,100,50,\n")
                        .refusal(422))
                .contains("3 start", "overlaps");
    }
}
