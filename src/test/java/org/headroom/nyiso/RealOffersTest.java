package org.headroom.nyiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** NYISO's own files. The counts and posted means were found separately, with pandas. */
class RealOffersTest extends ServiceTest {
    @Test
    void aMonthOfOffersIsStoredWholeAndItsDaysClearNearThePostedPrices() throws IOException {
        JsonNode receipt = api.post("/imports/nyiso", December2019.offers()).json();
        December2019.importTheRest(api);

        assertThat(receipt.at("/offers/added").intValue()).isEqualTo(408_262);
        assertThat(receipt.at("/files/0/oddRows")
                        .valueStream()
                        .map(odd -> odd.get("reason").asString() + " " + odd.get("rows")))
                .contains(
                        "PUMPING 1227",
                        "REGULATION_ONLY 2198",
                        "NO_CAPACITY 620",
                        "SELF_SCHEDULE_VARIES 828",
                        "SELF_SCHEDULE_ABOVE_LIMIT 45")
                .noneMatch(odd -> odd.startsWith("UNREADABLE"));
        assertThat(jdbc.sql("select count(*) from offer where market = 'DAY_AHEAD'")
                        .query(Integer.class)
                        .single())
                .isEqualTo(217_828);
        assertThat(api
                        .get("/posted-prices?market=DAY_AHEAD&from=2019-12-09&to=2019-12-22&zone=J&product=ENERGY")
                        .numbers("price")
                        .stream()
                        .mapToDouble(price -> price)
                        .average()
                        .orElseThrow())
                .isCloseTo(34.36, within(0.005));

        JsonNode result = December2019.replay(api, 11, 12, Map.of());

        assertThat(result.get("warnings").findValuesAsString("code"))
                .containsExactly("NO_STORAGE_LIMIT", "INITIAL_STATE_ASSUMED", "RESERVE_NOT_OFFERED");
        assertThat(result.get("scores").findValuesAsString("product"))
                .containsExactly("ENERGY", "REGULATION", "SPIN", "TEN", "THIRTY");
        JsonNode energy = result.at("/scores/0");
        assertThat(energy.get("correlation").doubleValue()).isGreaterThan(0.85);
        assertThat(energy.get("meanAbsoluteError").doubleValue())
                .isLessThan(energy.get("constantError").doubleValue());
    }
}
