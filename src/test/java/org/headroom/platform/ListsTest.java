package org.headroom.platform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.uncertainty.Given.DAY;
import static org.headroom.uncertainty.Given.FORECASTS;
import static org.headroom.uncertainty.Given.HOUR;

import java.util.List;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ListsTest extends ServiceTest {
    @BeforeEach
    void storeTwoDays() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        api.post("/forecasts", FORECASTS + Given.loadBetween("2026-07-15T00:00-04:00", "2026-07-17T00:00-04:00"))
                .succeeded();
    }

    @Test
    void aFilterMayBeRepeated() {
        assertThat(api.get("/forecasts?" + Given.THE_HOUR + "&zone=K&zone=N.Y.C.&component=SOLAR&component=NET_LOAD")
                        .texts("zone"))
                .containsExactly("J", "K");
        api.get("/studies?kind=import-limit").succeeded();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 15, 100, 359, 360})
    void pagesAddUpToTheWholeEvenIfItIsRevisedMeanwhile(int limit) {
        List<JsonNode> whole = api.get("/requirements?" + DAY).items();
        String route = "/requirements?" + DAY + "&limit=" + limit;
        assertThat(api.get(route).items()).hasSize(limit);

        List<JsonNode> paged = api.pages(
                route,
                () -> api.post("/forecasts", FORECASTS + Given.load("2026-07-15T23:00-04:00", 5))
                        .succeeded());

        assertThat(paged).hasSize(360).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-07-15, 2026-07-16, 48",
        "2026-07-15T04:00:00Z, 2026-07-15T06:00:00Z, 2",
        "2026-07-15T06:00:00+02:00, 2026-07-15T07:00:00%2B02:00, 1",
        "1784088000000, 1784174399999, 24",
        "2026-07-15T00:30-04:00, 2026-07-15T01:30-04:00, 2",
        "2026-07-15T00:00-04:00, 2026-07-15T00:00-04:00, 1"
    })
    void aPeriodCoversEveryHourThatItTouches(String from, String to, int hours) {
        assertThat(api.get("/forecasts?zone=J&from=" + from + "&to=" + to).texts("hourBeginning"))
                .hasSize(hours)
                .startsWith("2026-07-15T00:00:00-04:00");
    }

    @Test
    void csvHasTheSameRowsAsJson() {
        String route = "/requirements?" + DAY;
        List<String> lines =
                api.with("Accept", "text/csv").get(route).text().lines().toList();
        List<String> columns = List.of(lines.get(0).split(",", -1));

        assertThat(api.get(route + "&format=csv").text().lines()).isEqualTo(lines);
        assertThat(lines.subList(1, lines.size())).zipSatisfy(api.get(route).items(), (line, item) -> {
            assertThat(columns).containsAll(item.propertyNames());
            assertThat(line)
                    .isEqualTo(columns.stream()
                            .map(column -> item.has(column) ? item.get(column).asString() : "")
                            .collect(joining(",")));
        });
    }

    @Test
    void csvCarriesTheCursorAndWarningsInHeaders() {
        String route = "/requirements?from=2026-07-14&to=2026-07-15&limit=1";

        Answer csv = api.get(route + "&format=csv");

        assertThat(csv.headers("Headroom-Next-Cursor"))
                .containsExactly(api.get(route).json().get("nextCursor").asString());
        assertThat(csv.headers("Headroom-Warning"))
                .hasSize(1)
                .isEqualTo(api.get(route).warnings());
    }

    @Test
    void anEmptyCsvStillHasItsHeader() {
        assertThat(api.get("/history?" + DAY + "&format=csv").text())
                .isEqualToIgnoringNewLines(Given.HISTORY + ",zone");
    }

    @Test
    void aBrowserGetsJson() {
        assertThat(api.with("Accept", "text/html,application/xml;q=0.9,*/*;q=0.8")
                        .get("/forecasts?zone=J&from=" + HOUR + "&to=" + HOUR)
                        .number("forecastMw"))
                .isEqualTo(1000);
    }

    @Test
    void aCursorFromAnotherPeriodIsRefused() {
        String cursor =
                api.get("/requirements?limit=3&" + DAY).json().get("nextCursor").asString();

        assertThat(api.get("/requirements?from=2026-07-16&to=2026-07-16&cursor=" + cursor)
                        .refusal(422))
                .startsWith("/cursor:");
    }
}
