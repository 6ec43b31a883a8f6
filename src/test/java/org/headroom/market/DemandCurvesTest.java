package org.headroom.market;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.report.DemandStepRow;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.ReserveConditions;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.ScarcityActivation;
import org.headroom.testing.Json;
import org.headroom.testing.Messages;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

/** The curves as Services Tariff 15.4.7 and NYISO's slides state them: each step's price, and the quantity that it runs to. */
class DemandCurvesTest {

    private record Conditions(
            @Nullable String rules,
            @Nullable Instant start,
            @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
            @Nullable Double senyIncrementalMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw,
            @Nullable List<ScarcityActivation> scarcity) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019 |                           |     | NYCA THIRTY | 750@1665 200@1965 100@2320 25@2620
            2025 |                           |     | NYCA THIRTY | 750@1965 625@2020 500@2075 375@2130 300@2185 225@2240 175@2295 100@2420 40@2620
            2025 |                           | 100 | NYCA THIRTY | 750@1965 625@2020 500@2075 375@2130 300@2185 225@2240 175@2295 100@2420 40@2620 20@2720
            2025 | ABCDEFGHIJK=280           | 200 | NYCA THIRTY | 750@1965 625@2020 500@2900
            2025 | ABCDEFGHIJK=280           | 380 | NYCA THIRTY | 750@1965 625@2020 500@2900 20@3000
            2025 | ABCDEFGHIJK=0             |     | NYCA THIRTY | 750@1965 625@2020 500@2620
            2025 | J=280                     |     | NYCA THIRTY | 750@1965 625@2020 500@2900
            2019 | ABCDEFGHIJK=280           |     | NYCA THIRTY | 750@1665 500@2900
            2019 | J=280                     |     | NYCA THIRTY | 750@1945 500@2900
            2020 | ABCDEFGHIJK=100 J=30 K=20 |     | NYCA THIRTY | 750@1715 500@2770
            2019 | ABCDEFGHIJK=280           |     | EAST THIRTY | 25@1200
            2019 | FGHIJK=280                |     | EAST THIRTY | 500@280 25@1480
            2025 | J=200 K=80                |     | EAST THIRTY | 40@1480
            2019 | FGHIJK=200 J=80           |     | EAST THIRTY | 500@280 25@1480
            2019 |                           |     | SENY THIRTY | 500@1300
            2020 |                           |     | SENY THIRTY | 500@1300 25@1800
            2025 | GHIJK=200                 |     | SENY THIRTY | 500@1500 40@2000
            2020 | GH=50 J=100 FG=999        |     | SENY THIRTY | 500@1450 25@1950
            2025 | J=200 JK=50               |     | NYC THIRTY  | 500@200 25@1200
            2025 | J=0                       |     | NYC THIRTY  | 25@1000
            2025 | K=80                      |     | LI THIRTY   | 500@80 25@620
            2025 | JK=50                     |     | SCARCITY JK | 500@50
            2025 | J=200                     |     | NYC TEN     | 25@500
            2019 |                           |     | EAST SPIN   | 25@330
            2025 |                           |     | EAST SPIN   | 40@330
            """)
    void onAWeekdayAfternoon(String rules, String activations, Integer uncertaintyMw, String constraint, String steps) {
        ObjectNode request = request(rules, "2026-07-15T17:00-04:00");
        if (uncertaintyMw != null) {
            request.putObject("uncertaintyMw").putObject("NYCA").put("THIRTY", uncertaintyMw);
        }
        for (String activation : activations == null ? new String[0] : activations.split(" ", -1)) {
            String[] zonesAndMw = activation.split("=", 2);
            ObjectNode called = request.withArrayProperty("scarcity").addObject();
            zonesAndMw[0]
                    .chars()
                    .forEach(zone -> called.withArrayProperty("zones").add(Character.toString(zone)));
            called.put("expectedReductionMw", Integer.parseInt(zonesAndMw[1]) + 70)
                    .put("availableCapacityMw", 70);
        }

        assertThat(curve(request.toString(), constraint)).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-07-15T05:55-04:00, 500@1300, 25@270",
        "2026-07-15T06:00-04:00, 500@1300 40@1550, 25@270",
        "2026-07-15T11:00Z, 500@1300 40@1800, 25@540",
        "2026-07-15T22:55-04:00, 500@1300 40@1550, 25@540",
        "2026-07-15T23:00-04:00, 500@1300, 25@270",
        "2026-07-18T12:00-04:00, 500@1300 40@1800, 25@270"
    })
    void defaultTargetsFollowNewYorksHourAndWeekday(String start, String seny, String longIsland) {
        assertThat(curve(request("2025", start).toString(), "SENY THIRTY")).isEqualTo(seny);
        assertThat(curve(request("2025", start).toString(), "LI THIRTY")).isEqualTo(longIsland);
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 500@335", "false, 0, 500@135", "false, 999, ''"})
    void aReductionByZoneCountsEdrpAndOneOfTheScrFigures(boolean mandatory, int availableMw, String steps) {
        String request = """
                {"scarcity": [{"zones": ["J", "K"], "scrMandatory": %s, "availableCapacityMw": %d, "reductions": {
                  "J": {"edrpMw": 10, "mandatoryScrMw": 300, "voluntaryScrMw": 100}, "LONGIL": {"edrpMw": 25}}}]}""";

        assertThat(curve(request.formatted(mandatory, availableMw), "SCARCITY JK"))
                .isEqualTo(steps);
    }

    @Test
    void rulesWithoutAnIncrementOrUncertaintySaySo() {
        String request = """
                {"rules": "2019", "targetsMw": {"SENY": {"THIRTY": 1800}}, "senyIncrementalMw": 500, "uncertaintyMw": {"SENY": {"THIRTY": 50}}}""";

        assertThat(curve(request, "SENY THIRTY")).isEqualTo("500@1800");
        assertThat(Messages.codes(curves(request).warnings()))
                .containsExactly("NO_SENY_INCREMENT", "NO_UNCERTAINTY_STEP");
    }

    private static ObjectNode request(String rules, String start) {
        return Json.MAPPER.createObjectNode().put("rules", rules).put("start", start);
    }

    @Test
    void theResidueOfASumIsNoRequirement() {
        String request = """
        {"scarcity": [{"zones": ["G", "H"], "scrMandatory": false, "availableCapacityMw": 0.3,
          "reductions": {"G": {"edrpMw": 0.1}, "H": {"edrpMw": 0.2}}}]}""";

        assertThat(curve(request, "SCARCITY GH")).isEmpty();
    }

    private static DemandCurves curves(String json) {
        Conditions given = Json.MAPPER.readValue(json, Conditions.class);
        return new DemandCurves(
                Json.shippedRules(requireNonNullElse(given.rules(), RuleSet.DEFAULT)),
                new ReserveConditions(
                        given.start(),
                        given.targetsMw(),
                        given.senyIncrementalMw(),
                        given.uncertaintyMw(),
                        requireNonNullElse(given.scarcity(), List.of()),
                        false));
    }

    private static String curve(String json, String constraint) {
        return DemandStepRow.of(curves(json)).stream()
                .filter(step -> step.constraint().equals(constraint))
                .map(step -> (int) step.price() + "@" + (int) step.upToMw())
                .collect(joining(" "));
    }
}
