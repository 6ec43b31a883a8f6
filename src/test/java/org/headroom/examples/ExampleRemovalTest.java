package org.headroom.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.awaitility.Awaitility;
import org.headroom.capacity.LcrStudiesTest;
import org.headroom.testing.Api;
import org.headroom.testing.Contract;
import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;

class ExampleRemovalTest extends ServiceTest {
    private static final String OWN_HOUR = "2026-08-01T12:00:00-04:00";

    private Api asExample() {
        return api.with("Headroom-Example", "true");
    }

    private void awaitStudies() {
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
    }

    @Test
    void everyKindOfExampleGoes() {
        Contract.of(asExample()).runExamples();
        awaitStudies();

        api.delete("/examples").succeeded();

        // Revisions and corrections are a log, and the console's examples have no rule set.
        List<String> tables = jdbc.sql("""
                select tablename from pg_tables
                where schemaname = 'public' and tablename not in ('flyway_schema_history', 'revision', 'correction', 'rule_set')""").query(String.class).list();
        assertThat(tables)
                .contains("history", "offer")
                .filteredOn(table -> rowsIn(table) > 0)
                .isEmpty();
    }

    @Test
    void otherDataStaysAndNoKeptAnswerIsServed() throws IOException {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        asExample()
                .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1))
                .succeeded();
        asExample().put("/systems/example", LcrStudiesTest.CHAIN).succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.load(OWN_HOUR, 2)).succeeded();
        api.put("/systems/own", LcrStudiesTest.CHAIN).succeeded();
        api.post("/adequacy-studies", "{\"system\": \"own\", \"years\": 10}").succeeded();
        api.post("/clearings", Files.readString(Path.of("examples/synthetic-clearing.json")))
                .succeeded();
        Instant before = Instant.now();
        api.get("/requirements?" + Given.THE_HOUR).succeeded();

        api.delete("/examples").succeeded();

        api.get("/requirements?" + Given.THE_HOUR).problem(422);
        api.get("/requirements?asOf=" + before + "&" + Given.THE_HOUR).problem(422);
        api.get("/requirements?from=%1$s&to=%1$s".formatted(OWN_HOUR)).succeeded();
        assertThat(api.get("/systems").texts("name")).containsExactly("own");
        assertThat(List.of(rowsIn("study"), rowsIn("clearing"))).containsOnly(1L);
        assertThatThrownBy(() -> jdbc.sql("delete from power_system").update()).hasMessageContaining("never change");
    }

    @Test
    void anExampleStoredOverOtherDataIsNotRemoved() {
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1)).succeeded();
        asExample()
                .post("/forecasts", Given.FORECASTS + Given.HOUR + ",A,NET_LOAD,5,")
                .succeeded();

        assertThat(api.delete("/examples?withDependents=true").refusal(409)).contains("over other data");
        assertThat(rowsIn("forecast")).isEqualTo(2);
    }

    @Test
    void whatRestsOnThemGoesOnlyIfAsked() throws IOException {
        asExample()
                .post("/history", Path.of("examples/synthetic-history-2025.csv"))
                .succeeded();
        asExample()
                .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1))
                .succeeded();
        asExample().put("/systems/chain", LcrStudiesTest.CHAIN).succeeded();
        String clearing = asExample()
                .post("/clearings", Files.readString(Path.of("examples/synthetic-clearing.json")))
                .json()
                .get("id")
                .asString();
        api.post("/statistics", "{\"year\": 2025}").succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.HOUR + ",A,NET_LOAD,5,").succeeded();
        api.post("/clearings/" + clearing + "/reruns", "{\"rules\": \"2019\"}").succeeded();
        api.post("/lcr-studies", LcrStudiesTest.STUDY).succeeded();
        awaitStudies();

        assertThat(api.delete("/examples").refusal(409))
                .contains("(clearings: 1, hours of forecasts: 1, statistics: 1, studies: 1)");
        assertThat(rowsIn("history")).isPositive();

        api.delete("/examples?withDependents=true").succeeded();
        for (String list : List.of("/holdings", "/statistics", "/studies", "/clearings")) {
            assertThat(api.get(list).items()).as(list).isEmpty();
        }
    }
}
