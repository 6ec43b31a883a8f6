package org.headroom.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.adequacy.Rts79;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.Given;
import org.headroom.uncertainty.SyntheticData;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** What an operator watches, and the limits on work in hand. */
class OperationsTest extends ServiceTest {
    @Autowired
    HikariDataSource pool;

    private double metric(String name) {
        return api.send("GET", "/actuator/prometheus", new byte[0])
                .succeeded()
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElse(-1);
    }

    @Test
    void theHoursOfTomorrowWithoutAForecastAreCounted() {
        List<Instant> hours =
                Period.ofDay(LocalDate.now(MarketClock.ZONE).plusDays(1)).hours();
        assertThat(metric("headroom_forecast_missing_hours")).isEqualTo(hours.size());

        api.post(
                        "/forecasts",
                        SyntheticData.forecasts(hours.subList(2, hours.size())) + hours.get(0) + ",A,NET_LOAD,1000,\n")
                .succeeded();

        assertThat(metric("headroom_forecast_missing_hours")).isEqualTo(2);
    }

    @Test
    void solvesAreTimed() throws IOException {
        String count = "headroom_clearing_solve_seconds_count{market=\"REAL_TIME\"}";
        double before = Math.max(0, metric(count));

        api.post("/clearings", Files.readString(Path.of("examples/synthetic-clearing.json")))
                .succeeded();

        assertThat(metric(count)).isEqualTo(before + 1);
    }

    @Test
    void shortageHistoryDoesNotQueryForEachIntervalOrClearing() {
        for (int hour = 0; hour < 24; hour++) {
            String start = "2026-07-15T%02d:".formatted(hour);
            String intervals = IntStream.range(0, 12)
                    .mapToObj(i -> "{\"start\": \"%s%02d:00Z\", \"minutes\": 5, \"loadMw\": {\"A\": 1}}"
                            .formatted(start, 5 * i))
                    .collect(Collectors.joining(","));
            api.post("/clearings", """
                    {"market": "REAL_TIME", "intervals": [%s],
                     "resources": [{"name": "Hydro", "zone": "A", "maxMw": 9, "energyOffer": [{"upToMw": 9, "price": 20}]}]}""".formatted(intervals)).succeeded();
        }
        String borrowings = "hikaricp_connections_acquire_seconds_count{pool=\"" + pool.getPoolName() + "\"}";
        double before = metric(borrowings);

        Answer shortages = api.get("/shortages/persistent?source=CLEARED&market=REAL_TIME&region=NYCA&product=THIRTY");

        assertThat(metric(borrowings) - before).isBetween(1.0, 20.0);
        assertThat(shortages.number("intervals")).isEqualTo(288);
    }

    @Test
    void aFullQueueIsShownAndTakesNoMore() {
        api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0)))
                .succeeded();
        jdbc.sql("""
                insert into study (id, kind, status, progress, attempt, crashes, request, created_at)
                select gen_random_uuid(), 'ADEQUACY', 'QUEUED', 0, 0, 0, '{}', now() from generate_series(1, 2000)
                """).update();

        Answer refused = api.post("/adequacy-studies", "{\"system\": \"rts\"}");

        assertThat(refused.refusal(429)).contains("over 2000 studies");
        assertThat(refused.headers("Retry-After")).hasSize(1);
        assertThat(metric("headroom_studies{status=\"QUEUED\"}")).isEqualTo(2_000);
    }

    @Test
    void windowsShareAKeptAnswerOnlyIfTheyTouchTheSameHours() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        api.post(
                        "/forecasts",
                        SyntheticData.forecasts(
                                        Period.ofDay(LocalDate.of(2026, 7, 15)).hours())
                                .replaceAll("(?m)^.*(WIND|SOLAR).*\\n", ""))
                .succeeded();
        String route =
                "/requirements?region=NYCA&product=DAY_AHEAD_30&from=2026-07-15T17:%s-04:00&to=2026-07-15T18:%s-04:00";

        assertThat(api.get(route.formatted("00", "00")).items()).hasSize(1);
        assertThat(api.get(route.formatted("01", "01")).items()).hasSize(2);
        assertThat(api.get(route.formatted("59", "00")).items()).hasSize(1);
        assertThat(api.get(route.formatted("00", "00") + "&region=LI").items()).hasSize(2);
    }

    @Test
    void aKeptAnswerIsTheSameHeadersAndAllUntilTheDataChanges() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1_000)).succeeded();
        String route = "/requirements?limit=2&" + Given.DAY;
        Api csv = api.with("Accept", "text/csv");
        Answer first = csv.get(route).succeeded();
        double before = api.get(route).numbers("requirementMw").get(0);

        Answer again = csv.get(route);
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 2_000)).succeeded();

        assertThat(again.text()).isEqualTo(first.text());
        assertThat(again.headers("Content-Length"))
                .as("only a kept answer's length is known ahead")
                .containsExactly("" + first.response().body().length);
        for (String header :
                List.of("Content-Type", "Headroom-Next-Cursor", "Headroom-Warning-Count", "Headroom-Warning")) {
            assertThat(again.headers(header)).isNotEmpty().isEqualTo(first.headers(header));
        }
        assertThat(api.get(route).numbers("requirementMw").get(0)).isCloseTo(2 * before, within(0.01));
    }
}
