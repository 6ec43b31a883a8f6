package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.uncertainty.Given.DAY;
import static org.headroom.uncertainty.Given.HISTORY;
import static org.headroom.uncertainty.Given.HOUR;

import java.time.LocalDate;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HistoryTest extends ServiceTest {
    @Test
    void aLaterPostFillsOrReplacesWhatItGivesAndLeavesTheRest() {
        api.post("/history", HISTORY + HOUR + ",SOLAR,100,90,,,500\n" + HOUR + ",NET_LOAD,20000,,,,\n")
                .succeeded();

        JsonNode receipt = api.post("/history", """
                {"items": [{"hourBeginning": "2026-07-15T21:00:00Z", "component": "SOLAR", "ahead60Mw": 95, "actualMw": -2, "dayAheadMw": null}]}""").json();

        assertThat(receipt.get("revised").intValue()).isOne();
        assertThat(api.get("/history?" + DAY + "&format=csv").text().lines().skip(1))
                .containsExactly(HOUR + ",NET_LOAD,20000.0,,,,,", HOUR + ",SOLAR,100.0,95.0,,-2.0,500.0,");
    }

    @Test
    void postingTwiceChangesNothing() {
        String rows = HISTORY + HOUR + ",NET_LOAD,20000,,,20100,\n";
        assertThat(api.post("/history", rows).json().get("added").intValue()).isOne();

        assertThat(api.post("/history", rows).json().toString()).contains("\"added\":0,\"revised\":0,\"unchanged\":1");
    }

    @Test
    void rowsOfOnePostMayCompleteEachOtherAndThoseThatDisagreeAreLeftOut() {
        String forecast = HISTORY + HOUR + ",NET_LOAD,20000,,,,\n";
        assertThat(api.post("/history", forecast + HOUR + ",NET_LOAD,20001,,,,\n")
                        .refusal(422))
                .contains("Nothing is left", "dayAheadMw has different values");
        assertThat(api.post("/history", forecast + HOUR + ",NET_LOAD,20001,,,20050,\n")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("CONFLICTING_VALUES");
        assertThat(api.get("/history?" + DAY).items().get(0).has("dayAheadMw")).isFalse();

        api.post("/history", forecast + HOUR + ",NET_LOAD,,,,20100,\n").succeeded();

        assertThat(api.get("/history?" + DAY).items().toString())
                .contains("\"dayAheadMw\":20000.0,\"actualMw\":20100.0");
    }

    @Test
    void everyBadRowIsNamedAndNothingIsStored() {
        JsonNode problem = api.post("/history", HISTORY + """
                2026-07-15T10:00-04:00,NET_LOAD,20000,,,20100,
                2026-07-15T11:30-04:00,NET_LOAD,20000,,,20100,
                2026-07-15T12:00-04:00,HYDRO,20000,,,20100,
                2026-07-15T13:00-04:00,NET_LOAD,20 000 MW,,,20100,
                2026-07-15T14:00-04:00,NET_LOAD,20000,,,--,
                2026-07-15T15:00-04:00,NET_LOAD,20000,NaN,,20100,
                0026-07-15T16:00-04:00,NET_LOAD,20000,,,20100,
                """).problem(422);

        assertThat(problem.get("errors")
                        .valueStream()
                        .map(error ->
                                error.get("row") + " " + error.get("column").asString()))
                .containsExactly(
                        "3 hourBeginning",
                        "4 component",
                        "5 dayAheadMw",
                        "6 actualMw",
                        "7 ahead60Mw",
                        "8 hourBeginning");
        assertThat(rowsIn("history")).isZero();
    }

    @Test
    void whatIsListedCanBePostedBackInEitherFormat() {
        api.post(
                        "/history",
                        SyntheticData.history(
                                Period.ofDay(LocalDate.of(2026, 11, 1)).hours()))
                .succeeded();

        for (String format : List.of("json", "csv")) {
            String listed = api.get("/history?from=2026-11-01&to=2026-11-01&format=" + format)
                    .text();
            assertThat(api.post("/history", listed).json().get("unchanged").intValue())
                    .isEqualTo(100);
        }
    }
}
