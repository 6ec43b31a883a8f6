package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.headroom.market.voll.VollCurve;
import org.headroom.market.voll.VollStep;
import org.headroom.testing.Json;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Demand curves from the value of lost load. */
class VollCurvesTest extends ClearingTest {
    static final String FOUR_UNITS = """
            {"product": "TEN", "voll": 11000, "stepMw": 100,
             "generators": [{"capacityMw": 1100, "participationFactor": 0.95, "mstuoHours": 5000},
                            {"capacityMw": 450.5, "count": 2, "participationFactor": 0.6, "mstuoHours": 700},
                            {"capacityMw": 45, "participationFactor": 0.05, "mstuoHours": 80}],
             "netLoadError": {"meanMw": 10, "standardDeviationMw": 140},
             "interchangeError": {"meanMw": -20, "standardDeviationMw": 60}}""";

    private static List<VollStep> steps(String curve) {
        return Json.MAPPER.readValue(curve, VollCurve.class).steps();
    }

    private String refusalOfRulesWith(String curve) {
        return Messages.refusalOf(() -> rulesChangedBy("{\"vollCurves\": [" + curve + "]}"));
    }

    /** The expected figures are SciPy's, from all sixteen states of the units and adaptive quadrature. */
    @Test
    void matchesAnEnumeration() {
        List<VollStep> curve = steps(FOUR_UNITS);

        assertThat(Stream.of(1, 3, 5, 9)
                        .map(curve::get)
                        .mapToDouble(VollStep::lolp)
                        .toArray())
                .containsExactly(
                        new double[] {0.3116170214663, 0.0314031436971, 0.0025272698661, 0.0003884179516},
                        within(1e-10));
        assertThat(curve.get(3).price()).isCloseTo(11_000 * 0.0314031436971, within(1e-5));
        assertThat(curve.get(1).stepPrice()).isCloseTo(2209.99, withinPercentage(0.1));
    }

    @Test
    void aMinimumLevelIsWorthAllOfVollAndMovesTheCurveUp() {
        List<VollStep> moved = steps(FOUR_UNITS.replace("\"stepMw\"", "\"minimumReserveMw\": 1310, \"stepMw\""));

        assertThat(moved).extracting(VollStep::reserveMw).startsWith(0.0, 1310.0, 1410.0);
        assertThat(moved)
                .extracting(VollStep::stepPrice)
                .startsWith(11_000.0)
                .endsWith(steps(FOUR_UNITS).stream().map(VollStep::stepPrice).toArray(Double[]::new));
    }

    /** NYISO's report rounds this to $11,000. */
    @Test
    void vollIsGdpOverConsumption() {
        List<VollStep> curve =
                steps(FOUR_UNITS.replace("\"voll\": 11000", "\"gdpMillions\": 1600000, \"consumptionMwh\": 145000000"));

        assertThat(curve.get(0).price()).isCloseTo(11_034.48, within(0.005));
    }

    @Test
    void lostLoadCannotBeWorthLessThanAnotherCurve() {
        assertThat(refusalOfRulesWith(FOUR_UNITS.replace("11000", "700"))).contains("/vollCurves/0/voll", "NYCA SPIN");
    }

    @Test
    void aCurveTooFineForARuleSetIsRefused() {
        assertThat(refusalOfRulesWith(FOUR_UNITS.replace("\"stepMw\": 100", "\"stepMw\": 1")))
                .startsWith("/vollCurves/0/stepMw");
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
        assertThat(Messages.refusalOf(() -> steps(FOUR_UNITS.replace(given, instead))))
                .startsWith(pointer + ":");
    }

    /** Uncapped, the two curves add up to half as much again as lost load is worth. */
    @ParameterizedTest
    @CsvSource({"0, 970, 30, 0", "0, 1020, 0, 20", "50, 970, 50, 20"})
    void twoCurvesShedLoadOnlyToKeepTheMinimumLevel(int minimumMw, double loadMw, double reserveMw, double shedMw) {
        String curve = """
                {"product": "%s", "voll": 10000, "stepMw": 10, "minimumReserveMw": %s,
                 "generators": [{"capacityMw": 500, "count": 10, "participationFactor": 1, "mstuoHours": 1000}],
                 "netLoadError": {"meanMw": 100, "standardDeviationMw": 100}}""";
        String rules = rulesChangedBy(
                "{\"vollCurves\": [" + curve.formatted("TEN", minimumMw) + "," + curve.formatted("THIRTY", 0) + "]}");

        Cleared interval = realTime(rules + "Unit A max=1000 energy=1000@30 rate=50 \n load A=" + loadMw);

        assertThat(interval.schedule("Unit").get(2)).isEqualTo(reserveMw);
        assertThat(interval.json().at("/loadShedMw/A").asDouble(0)).isEqualTo(shedMw);
        assertThat(interval.at("/lbmp/A")).isBetween(9_999.9, 10_000.0);
        assertThat(interval.at("/prices/A/SPIN")).isBetween(9_969.9, 9_970.0);
    }
}
