package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.mw;

import java.util.List;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Shortage history from our own clearings, where MW short are known. */
class ClearedShortagesTest extends ClearingServiceTest {
    /** The unit has 1,000 MW of reserve, so these are 0, 100, 400, 200 and 0 MW short. */
    static final String FIVE_INTERVALS = """
            rules 2019
            Peaker A max=1000 offline start=30
            Base A max=100 energy=100@20 fixed
            target NYCA.THIRTY=900
            interval 2026-07-15T17:05:00-04:00 5
            target NYCA.THIRTY=1100
            interval 2026-07-15T17:10:00-04:00 10
            target NYCA.THIRTY=1400
            interval 2026-07-15T17:20:00-04:00 5
            target NYCA.THIRTY=1200
            interval 2026-07-15T17:25:00-04:00 5
            target NYCA.THIRTY=1000
            """;

    @Test
    void shortagesAreMeasuredAndNotInferred() {
        intervals(MarketSheet.realTime(FIVE_INTERVALS));

        List<JsonNode> bands = api.get("/shortages/bands?source=CLEARED&market=REAL_TIME").items().stream()
                .filter(row -> row.get("intervals").intValue() > 0)
                .toList();
        // A target that is exactly met is not short, and is not priced as if it were.
        assertThat(bands.stream()
                        .map(row -> Stream.of(
                                        "fromPrice",
                                        "share",
                                        "hours",
                                        "shortIntervals",
                                        "leastShortageMw",
                                        "mostShortageMw",
                                        "inferred")
                                .map(field -> row.path(field).asString("-"))
                                .collect(joining(" "))))
                .containsExactly(
                        "0.0 0.4 0.166667 0 - - false",
                        "25.0 0.4 0.166667 2 100.0 200.0 false",
                        "100.0 0.2 0.166667 1 400.0 400.0 false");

        Answer persistent = api.get("/shortages/persistent?source=CLEARED&market=REAL_TIME");
        assertThat(Stream.of("intervals", "minutes", "meanShadowPrice", "maxShadowPrice", "maxShortageMw")
                        .map(persistent::number))
                .isEqualTo(mw(3, 20, 62.5, 100, 400));
        assertThat(persistent.warnings()).isEmpty();
    }

    @Test
    void aRerunIsBandedByItsOwnRules() {
        String id = api.post("/clearings", MarketSheet.realTime(FIVE_INTERVALS))
                .json()
                .get("id")
                .asString();
        String rerun = api.post("/clearings/" + id + "/reruns", "{\"rules\": \"2025\"}")
                .json()
                .get("id")
                .asString();

        assertThat(api.get("/shortages/bands?clearing=" + rerun).items().stream()
                        .filter(row -> row.get("shortIntervals").intValue() > 0)
                        .map(row -> row.get("fromPrice").doubleValue()))
                .isEqualTo(mw(40, 100, 225));
        assertThat(api.get("/shortages/bands?source=CLEARED&market=REAL_TIME").texts("rules"))
                .containsOnly("2019");
        assertThat(api.get("/shortages/bands?rules=2019&clearing=" + rerun).refusal(422))
                .contains("has its own rules");
    }
}
