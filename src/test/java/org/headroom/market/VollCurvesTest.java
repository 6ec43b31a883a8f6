package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Demand curves from the value of lost load. */
class VollCurvesTest extends ClearingTest {
    private static final String FOUR_UNITS = """
            {"product": "TEN", "voll": 11000, "stepMw": 100,
             "generators": [{"capacityMw": 1100, "participationFactor": 0.95, "mstuoHours": 5000},
                            {"capacityMw": 450.5, "count": 2, "participationFactor": 0.6, "mstuoHours": 700},
                            {"capacityMw": 45, "participationFactor": 0.05, "mstuoHours": 80}],
             "netLoadError": {"meanMw": 10, "standardDeviationMw": 140},
             "interchangeError": {"meanMw": -20, "standardDeviationMw": 60}}""";

    /** The expected figures are SciPy's, from all sixteen states of the units and adaptive quadrature. */
    @Test
    void matchesAnEnumeration() {
        Answer curve = api.post("/voll-curves", FOUR_UNITS);

        assertThat(Stream.of(1, 3, 5, 9).mapToDouble(curve.numbers("lolp")::get).toArray())
                .containsExactly(
                        new double[] {0.3116170214663, 0.0314031436971, 0.0025272698661, 0.0003884179516},
                        within(1e-10));
        assertThat(curve.numbers("price").get(3)).isCloseTo(11_000 * 0.0314031436971, within(1e-5));
        assertThat(curve.numbers("stepPrice").get(1)).isCloseTo(2209.99, withinPercentage(0.1));
    }

    @Test
    void aMinimumLevelIsWorthAllOfVollAndMovesTheCurveUp() {
        Answer plain = api.post("/voll-curves", FOUR_UNITS);
        Answer moved =
                api.post("/voll-curves", FOUR_UNITS.replace("\"stepMw\"", "\"minimumReserveMw\": 1310, \"stepMw\""));

        assertThat(moved.numbers("reserveMw")).startsWith(0.0, 1310.0, 1410.0);
        assertThat(moved.numbers("stepPrice"))
                .startsWith(11_000.0)
                .endsWith(plain.numbers("stepPrice").toArray(Double[]::new));
    }

    /** NYISO's report rounds this to $11,000. */
    @Test
    void vollIsGdpOverConsumption() {
        Answer curve = api.post(
                "/voll-curves",
                FOUR_UNITS.replace("\"voll\": 11000", "\"gdpMillions\": 1600000, \"consumptionMwh\": 145000000"));

        assertThat(curve.numbers("price").get(0)).isCloseTo(11_034.48, within(0.005));
    }

    @Test
    void aRerunUnderTheCurvePaysWhatItsReserveLevelIsWorthWhateverTheTargetWas() {
        String id = api.post("/clearings", Desk.realTime("""
                Peaker A max=150 offline start=10
                Base A max=100 energy=100@20 fixed
                load A=50
                target NYCA.TEN=120
                uncertainty NYCA.TEN=10""")).json().get("id").asString();
        JsonNode rules = api.put("/rule-sets/voll", "{\"vollCurves\": [" + FOUR_UNITS.replace("11000", "22000") + "]}")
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "TEN"                        | "THIRTY"                                  | /interchangeError
            "TEN"                        | "SPIN"                                    | /product
            "voll": 11000                | "gdpMillions": 1600000                    | /voll
            "voll": 11000                | "gdpMillions": 1600, "consumptionMwh": 145000000 | /gdpMillions
            "participationFactor": 0.95  | "participationFactor": 95                 | /generators/0/participationFactor
            "count": 2                   | "count": 5000                             | /generators
            "standardDeviationMw": 140   | "standardDeviationMw": 140000             | /lowestPrice
            """)
    void refusesWhatWouldGiveAWrongCurve(String given, String instead, String pointer) {
        assertThat(api.post("/voll-curves", FOUR_UNITS.replace(given, instead)).refusal(422))
                .startsWith(pointer + ":");
    }

    @Test
    void lostLoadCannotBeWorthLessThanAnotherCurve() {
        assertThat(api.put("/rule-sets/voll", "{\"vollCurves\": [" + FOUR_UNITS.replace("11000", "700") + "]}")
                        .refusal(422))
                .contains("/vollCurves/0/voll", "NYCA SPIN");
    }

    @Test
    void aCurveTooFineForARuleSetIsRefused() {
        assertThat(api.put(
                                "/rule-sets/voll",
                                "{\"vollCurves\": [" + FOUR_UNITS.replace("\"stepMw\": 100", "\"stepMw\": 1") + "]}")
                        .refusal(422))
                .startsWith("/vollCurves/0/stepMw");
    }

    /** Uncapped, the two curves add up to half as much again as lost load is worth. */
    @ParameterizedTest
    @CsvSource({"0, 970, 30, 0", "0, 1020, 0, 20", "50, 970, 50, 20"})
    void twoCurvesShedLoadOnlyToKeepTheMinimumLevel(int minimumMw, double loadMw, double reserveMw, double shedMw) {
        String curve = """
                {"product": "%s", "voll": 10000, "stepMw": 10, "minimumReserveMw": %s,
                 "generators": [{"capacityMw": 500, "count": 10, "participationFactor": 1, "mstuoHours": 1000}],
                 "netLoadError": {"meanMw": 100, "standardDeviationMw": 100}}""";
        api.put(
                        "/rule-sets/both",
                        "{\"vollCurves\": [" + curve.formatted("TEN", minimumMw) + "," + curve.formatted("THIRTY", 0)
                                + "]}")
                .succeeded();

        Cleared interval = realTime("rules both \n Unit A max=1000 energy=1000@30 rate=50 \n load A=" + loadMw);

        assertThat(interval.schedule("Unit").get(2)).isEqualTo(reserveMw);
        assertThat(interval.json().at("/loadShedMw/A").asDouble(0)).isEqualTo(shedMw);
        assertThat(interval.at("/lbmp/A")).isBetween(9_999.9, 10_000.0);
        assertThat(interval.at("/prices/A/SPIN")).isBetween(9_969.9, 9_970.0);
    }
}
