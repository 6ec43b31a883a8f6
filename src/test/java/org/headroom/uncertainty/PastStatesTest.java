package org.headroom.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.store.RevisionLog;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** A requirement can be shown again as it was, whatever has been revised since. */
class PastStatesTest extends ServiceTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final Period WINTER =
            new Period(MarketClock.startOf(LocalDate.of(2025, 12, 1)), MarketClock.startOf(DAY));
    private static final String HEADER = "hourBeginning,zone,component,dayAheadMw,actualMw\n";

    @Autowired
    private RevisionLog revisions;

    @Test
    void noRevisionChangesWhatAnyMethodGaveBeforeIt() {
        Random random = new Random(17);
        List<Instant> lastWeek = WINTER.hours()
                .subList(WINTER.hours().size() - 24 * 7, WINTER.hours().size());
        List<Instant> day = Period.ofDay(DAY).hours();
        api.post("/history", history(WINTER.hours(), random)).succeeded();
        api.post("/forecasts", vintage(WINTER.hours(), 3, random)).succeeded();
        api.post("/forecasts", vintage(day, 1, random)).succeeded();
        api.post("/statistics", "{\"year\": 2025}").succeeded();
        List<Runnable> changes = List.of(
                () -> api.post("/forecasts", vintage(day, 3, random)).succeeded(),
                () -> api.post("/history", history(lastWeek, random)).succeeded(),
                () -> api.delete("/history?from=2026-02-24&to=2026-02-25&zone=J")
                        .succeeded(),
                () -> api.post("/forecasts", vintage(day, 1, random)).succeeded(),
                () -> api.delete("/history?from=2025-12-10&to=2025-12-20").succeeded(),
                () -> api.post("/statistics", "{\"year\": 2025}").succeeded());

        Map<Instant, List<List<JsonNode>>> given = new LinkedHashMap<>();
        for (Runnable change : changes) {
            given.put(revisions.now(), answers(""));
            change.run();
        }

        assertThat(given.values())
                .as("each change shows in some answer")
                .doesNotHaveDuplicates()
                .doesNotContain(answers(""));
        given.forEach(
                (moment, answers) -> assertThat(answers("&asOf=" + moment)).isEqualTo(answers));
    }

    private List<List<JsonNode>> answers(String asOf) {
        String requirements = "/requirements?from=%1$s&to=%1$s&product=DAY_AHEAD_30&method=".formatted(DAY);
        return Stream.of(
                        requirements + "ANNUAL",
                        requirements + "BLENDED",
                        requirements + "ADAPTIVE",
                        "/backtests?year=2026&method=BLENDED&method=ADAPTIVE&region=NYC",
                        "/history?from=2026-02-24&to=2026-02-24&zone=J")
                .map(route -> api.get(route + asOf).items())
                .toList();
    }

    private static String history(List<Instant> hours, Random random) {
        return HEADER + rows(hours, mw -> Math.round(mw) + "," + Math.round(mw * (1 + 0.02 * random.nextGaussian())));
    }

    private static String vintage(List<Instant> hours, int daysAhead, Random random) {
        return "hourBeginning,zone,component,forecastMw,daysAhead\n"
                + rows(hours, mw -> Math.round(mw * (1 + 0.01 * random.nextGaussian())) + "," + daysAhead);
    }

    private static String rows(List<Instant> hours, DoubleFunction<String> values) {
        return hours.stream()
                .flatMap(hour -> Zone.ALL.stream()
                        .map(zone -> hour + "," + zone + ",NET_LOAD," + values.apply(SyntheticData.loadMw(zone, hour))))
                .collect(joining("\n"));
    }
}
