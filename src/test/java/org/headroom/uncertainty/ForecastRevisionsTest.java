package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.uncertainty.Given.DAY;
import static org.headroom.uncertainty.Given.FORECASTS;
import static org.headroom.uncertainty.Given.HOUR;
import static org.headroom.uncertainty.Given.LOAD_STATISTICS;
import static org.headroom.uncertainty.Given.STATISTICS;
import static org.headroom.uncertainty.Given.load;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ForecastRevisionsTest extends ServiceTest {
    @Test
    void postingTwiceChangesNothing() {
        api.post("/forecasts", FORECASTS + load(HOUR, 1000)).succeeded();

        JsonNode again = api.post("/forecasts", FORECASTS + load(HOUR, 1000)).json();

        assertThat(again.toString())
                .isEqualTo(
                        "{\"rows\":11,\"added\":0,\"revised\":0,\"unchanged\":11,\"firstHour\":\"%1$s\",\"lastHour\":\"%1$s\",\"warnings\":[]}"
                                .formatted(HOUR));
        assertThat(rowsIn("revision")).isOne();
        assertThat(rowsIn("forecast")).isOne();
    }

    @Test
    void asOfGivesBackEveryEarlierAnswer() {
        api.put("/statistics/2025", STATISTICS + LOAD_STATISTICS).succeeded();
        Instant beforeAnyForecast = now();
        Map<Instant, String> answers = new LinkedHashMap<>();
        for (Runnable change : List.<Runnable>of(
                () -> api.post("/forecasts", FORECASTS + load(HOUR, 1000)).succeeded(),
                () -> api.post("/forecasts", FORECASTS + HOUR + ",N.Y.C.,NET_LOAD,9000,\n")
                        .succeeded(),
                () -> api.put("/statistics/2025", STATISTICS + "NET_LOAD,DAY_AHEAD,,0,0.03")
                        .succeeded(),
                () -> api.post("/forecasts", FORECASTS + load(HOUR, 1000)).succeeded())) {
            change.run();
            answers.put(now(), api.get("/requirements?" + DAY).succeeded().text());
        }

        assertThat(answers.values()).hasSize(4).doesNotHaveDuplicates();
        answers.forEach((then, answer) -> assertThat(
                        api.get("/requirements?" + DAY + "&asOf=" + then).text())
                .isEqualTo(answer));
        assertThat(api.get("/requirements?" + DAY + "&asOf=" + beforeAnyForecast)
                        .refusal(422))
                .contains("no NET_LOAD forecast");
    }

    @Test
    void aRevisionKeepsTheOtherZonesAndTheCapacity() {
        api.post("/forecasts", FORECASTS + HOUR + ",A,SOLAR,10,100\n" + HOUR + ",B,SOLAR,20,200\n")
                .succeeded();
        Instant before = now();

        assertThat(api.post("/forecasts", FORECASTS + HOUR + ",west,solar,15,\n")
                        .json()
                        .get("revised")
                        .intValue())
                .isOne();

        assertThat(api.get("/forecasts?" + DAY).numbers("forecastMw")).containsExactly(15.0, 20.0);
        assertThat(api.get("/forecasts?" + DAY).numbers("capacityMw")).containsExactly(100.0, 200.0);
        assertThat(api.get("/forecasts?" + DAY + "&zone=A&asOf=" + before).number("forecastMw"))
                .isEqualTo(10);
    }

    @Test
    void racingPostsForOneHourLoseNoZone() {
        load(HOUR, 1000)
                .lines()
                .map(row -> CompletableFuture.runAsync(
                        () -> api.post("/forecasts", FORECASTS + row).succeeded(), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(api.get("/forecasts?" + DAY).items()).hasSize(11);
    }

    @Test
    void aPostWhoseOnlyRowsContradictEachOtherIsRefused() {
        Answer answer =
                api.post("/forecasts", FORECASTS + HOUR + ",J,NET_LOAD,10,\n2026-07-15T21:00Z,N.Y.C.,NET_LOAD,11,\n");

        assertThat(answer.refusal(422)).contains("forecastMw in zone J has different values", HOUR);
        assertThat(rowsIn("forecast")).isZero();
    }

    @Test
    void aForecastAboveCapacityIsStoredWithAWarning() {
        assertThat(api.post("/forecasts", FORECASTS + HOUR + ",A,SOLAR,101,100\n")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("ABOVE_CAPACITY");
    }

    /** By the database's clock, which in a container need not be this machine's. */
    private Instant now() {
        return jdbc.sql("select clock_timestamp()")
                .query(OffsetDateTime.class)
                .single()
                .toInstant();
    }
}
