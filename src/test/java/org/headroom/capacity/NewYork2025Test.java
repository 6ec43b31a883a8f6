package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From the public tables to LCRs and factors. Nothing is held to NYISO's results, which rest on other inputs. */
class NewYork2025Test extends ServiceTest {
    @Test
    void theCaseHasTheGoldBooksTotalsAndGivesLcrsAndFactors() {
        NewYork2025.storeLoad(api);
        JsonNode summary = NewYork2025.build(api, "new-york", NewYork2025.tables(), NewYork2025.EFORD);

        // Generators, net purchases and special case resources.
        assertThat(summary.get("installedMw").doubleValue()).isCloseTo(37_698.9 + 1_768.7 + 1_486.7, within(0.01));
        assertThat(summary.get("peakLoadMw").doubleValue()).isCloseTo(31_471, within(0.01));
        assertThat(summary.get("warnings")).isEmpty();

        JsonNode lcrs = result(
                "/lcr-studies",
                NewYork2025.lcrStudy()
                        .put("years", 300)
                        .put("otherSeeds", 0)
                        .put("optimizeIrm", true)
                        .toString());
        JsonNode factors =
                result("/accreditation-studies", """
                {"system": "new-york", "years": 300, "index": "EUE_MWH", "adjustmentsMw": %s, "candidates": [%s, %s]}""".formatted(lcrs.get("adjustmentsMw"), battery(2), battery(8)));

        assertThat(lcrs.get("feasible").booleanValue()).isTrue();
        assertThat(factors.at("/candidates/0/marginalFactor/mean").doubleValue())
                .isPositive()
                .isLessThan(factors.at("/candidates/1/marginalFactor/mean").doubleValue());
    }

    private static String battery(int hours) {
        return """
                {"name": "%s hours", "zone": "J", "storage": [{"name": "New", "zone": "J", "dischargeMw": 100, "chargeMw": 100, "energyMwh": %s}]}""".formatted(hours, 100 * hours);
    }

    private JsonNode result(String route, String request) {
        Answer answer = api.with("Prefer", "wait=240").post(route, request);
        assertThat(answer.json().has("result")).as(answer.text()).isTrue();
        return answer.json().get("result");
    }
}
