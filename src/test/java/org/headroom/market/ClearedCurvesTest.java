package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A stored interval gives back the curves that it was cleared against, and where on them it cleared. */
class ClearedCurvesTest extends ServiceTest {
    private static final String FIRST = "2026-07-15T17:00:00-04:00";
    private static final String SECOND = "2026-07-15T17:05:00-04:00";

    private String clearing;

    /** The peaker is all the reserve there is, so NYCA is 250 MW short and then, with 50 of uncertainty, 40. */
    @BeforeEach
    void clear() {
        clearing = "/clearings/"
                + api.post("/clearings", MarketSheet.realTime("""
                Peaker K max=100 offline start=20
                target NYCA.THIRTY=350
                interval %s 5
                load A=1
                target NYCA.THIRTY=90
                uncertainty NYCA.THIRTY=50
                """.formatted(SECOND)))
                        .json()
                        .get("id")
                        .asString();
    }

    @Test
    void eachIntervalHasItsOwnCurve() {
        assertThat(api.get(clearing + "/demand-curves?format=csv&at=2026-07-15T17:04:59-04:00")
                        .text()
                        .lines()
                        .skip(1))
                .containsExactly(
                        "NYCA THIRTY,NYCA,ABCDEFGHIJK,THIRTY,0.0,25.0,175.0,TARGET",
                        "NYCA THIRTY,NYCA,ABCDEFGHIJK,THIRTY,25.0,150.0,100.0,TARGET",
                        "NYCA THIRTY,NYCA,ABCDEFGHIJK,THIRTY,150.0,350.0,40.0,TARGET");
        assertThat(api.get(clearing + "/demand-curves?at=" + SECOND).texts("step"))
                .containsExactly("TARGET", "UNCERTAINTY");
        assertThat(api.get(clearing + "/demand-curves?at=2026-07-15T17:10-04:00")
                        .refusal(422))
                .startsWith("/at: The clearing has no interval");
    }

    @Test
    void constraintsGiveTheClearedPointAndTheClearingsWarnings() {
        assertThat(api.get(clearing + "/constraints?format=csv").text().lines().skip(1))
                .containsExactly(
                        FIRST + ",5.0,NYCA THIRTY,350.0,100.0,250.0,100.0,Set by the demand curve's TARGET step",
                        SECOND + ",5.0,NYCA THIRTY,140.0,100.0,40.0,20.0,Set by the demand curve's UNCERTAINTY step");
        assertThat(api.get(clearing + "/constraints").warnings())
                .singleElement()
                .asString()
                .startsWith("LOAD_SHED");
    }

    @Test
    void aMarketsPricesWarnOfTheirClearingsAndOfOverlapsBetweenThem() {
        api.post("/clearings", MarketSheet.realTime("Hydro A max=5 energy=5@20\nat " + FIRST + " 10"))
                .succeeded();

        assertThat(api.get("/prices?market=REAL_TIME&from=2026-07-15&to=2026-07-15")
                        .warnings())
                .satisfiesExactly(
                        shed -> assertThat(shed).matches("LOAD_SHED: Clearing \\d+: Load was shed in 1 interval.*"),
                        overlap -> assertThat(overlap)
                                .startsWith("OVERLAPPING_CLEARINGS")
                                .contains(FIRST));
    }
}
