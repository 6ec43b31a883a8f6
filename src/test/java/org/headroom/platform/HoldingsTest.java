package org.headroom.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;

class HoldingsTest extends ServiceTest {
    @Test
    void anEmptyDatabaseHoldsNothing() {
        assertThat(api.get("/holdings").items()).isEmpty();
    }

    @Test
    void daysAreNewYorksAndAnIntervalThatEndsAtMidnightStaysInItsDay() {
        api.post("/history", Given.HISTORY + "2025-01-01T04:00Z,NET_LOAD,100,,,101,\n" + Given.HOUR + ",SOLAR,1,,,1,5")
                .succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.load("2026-07-16T03:00Z", 1))
                .succeeded();
        api.post("/clearings", """
                {"market": "REAL_TIME", "resources": [],
                 "intervals": [{"start": "2026-07-20T23:55-04:00", "minutes": 5, "loadMw": {}}]}""").succeeded();
        api.post("/imports/nyiso", """
                Time Stamp,Time Zone,Name,PTID,10 Min Spinning Reserve ($/MWHr),10 Min Non-Synchronous Reserve ($/MWHr),\
                30 Min Operating Reserve ($/MWHr),NYCA Regulation Capacity ($/MWHr)
                07/21/2026 00:00,EDT,WEST,1,3,2,1,5
                07/21/2026 23:00,EDT,WEST,1,3,2,1,5
                """).succeeded();

        assertThat(api.get("/holdings?format=csv").text().lines())
                .containsExactly(
                        "dataset,firstDay,lastDay",
                        "HISTORY,2024-12-31,2026-07-15",
                        "FORECASTS,2026-07-15,2026-07-15",
                        "CLEARED_REAL_TIME,2026-07-20,2026-07-20",
                        "POSTED_DAY_AHEAD,2026-07-21,2026-07-21");
    }
}
