package org.headroom.platform.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.headroom.platform.database.Locks;
import org.headroom.testing.Contract;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.transaction.support.TransactionOperations;

class RetentionTest extends ServiceTest {
    private static final String INTERVAL = "{\"start\": \"%sT17:00:00Z\", \"minutes\": 5, \"loadMw\": {\"A\": 1}}";

    @Autowired
    List<Expiring> stores;

    @Autowired
    TransactionOperations transactions;

    @Autowired
    Locks locks;

    private RetentionJob keeping(String what, String period) {
        return new RetentionJob(
                stores, new MockEnvironment().withProperty("headroom.retention." + what, period), transactions, locks);
    }

    @Test
    void onlyWhatIsOldAndHasEndedGoesAndItGoesWhole() {
        String market = clearing(INTERVAL.formatted("2020-07-15"));
        api.post("/clearings", market).succeeded();
        String old = api.post("/clearings", market).json().get("id").asString();
        String recent = api.post("/clearings/" + old + "/reruns", "{\"rules\": \"2025\"}")
                .json()
                .get("id")
                .asString();
        jdbc.sql("""
                do $$ begin
                    set local session_replication_role = replica;
                    update clearing set recorded_at = now() - case when rerun_of is null then 31 else 29 end * interval '1 day';
                    insert into study (id, kind, status, progress, attempt, crashes, request, created_at, finished_at, part_of)
                    select md5(kind)::uuid, kind, status, 0, 0, 0, '{}', '2020-01-01', now() - days * interval '1 day', md5(whole)::uuid
                    from (values ('old', 'SUCCEEDED', 31, null), ('its part', 'FAILED', 32, 'old'), ('recent', 'SUCCEEDED', 29, null),
                                 ('waiting', 'QUEUED', null, null), ('needed part', 'SUCCEEDED', 31, 'waiting')) as it (kind, status, days, whole);
                end $$
                """).update();

        keeping("clearings", "30").removeExpired();
        assertThat(rowsIn("study")).isEqualTo(5);
        keeping("studies", "30d").removeExpired();

        assertThat(api.get("/clearings").texts("id")).containsExactly(old, recent);
        api.get("/clearings/" + recent + "/changes").succeeded();
        assertThat(rowsIn("clearing_interval")).isEqualTo(2);
        assertThat(jdbc.sql("select kind from study").query(String.class).list())
                .containsExactlyInAnyOrder("recent", "waiting", "needed part");
    }

    @Test
    void aClearingStaysWhileItsIntervalsAreRecentAndSoDoesOneThatReplacedPartOfIt() {
        String longAgo = INTERVAL.formatted("2020-07-15");
        api.post("/clearings", clearing(longAgo + "," + INTERVAL.formatted("2099-07-15")))
                .succeeded();
        api.post("/clearings", clearing(longAgo)).succeeded();
        api.post("/clearings", clearing(INTERVAL.formatted("2019-07-15"))).succeeded();
        jdbc.sql(
                        "do $$ begin set local session_replication_role = replica; update clearing set recorded_at = '2020-07-15'; end $$")
                .update();
        List<String> before = api.get("/clearings").texts("id");

        keeping("clearings", "30d").removeExpired();

        assertThat(api.get("/clearings").texts("id")).isEqualTo(before.subList(0, 2));
    }

    @Test
    void whatAKeptStudyNamesStaysUntilThatStudyGoes() {
        Contract.of(api).runExamples();
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
        jdbc.sql("""
                do $$ begin
                    set local session_replication_role = replica;
                    update clearing set recorded_at = '2020-01-01', first_start = '2020-01-01', last_end = '2020-01-01';
                    update study set finished_at = '2020-01-01' where kind <> 'REPLAY';
                    insert into study (id, kind, status, progress, attempt, crashes, request, created_at)
                    select gen_random_uuid(), 'waiting', 'QUEUED', 0, 0, 0, json_build_object('baseStudy', id), now()
                    from study where part_of is not null limit 1;
                end $$
                """).update();
        String replay =
                "/studies/" + api.get("/studies?kind=REPLAY").texts("id").get(0);
        List<String> named = api.get(replay).json().findValuesAsString("clearing");

        keeping("studies", "30d").removeExpired();
        keeping("clearings", "30d").removeExpired();

        assertThat(api.get("/studies").texts("kind")).containsOnly("REPLAY", "SENSITIVITY", "waiting");
        assertThat(api.get("/clearings").texts("id")).isNotEmpty().isEqualTo(named);

        jdbc.sql("update study set status = 'CANCELLED', finished_at = '2020-01-01'")
                .update();
        keeping("studies", "30d").removeExpired();
        keeping("clearings", "30d").removeExpired();
        assertThat(rowsIn("study") + rowsIn("clearing")).isZero();
    }

    private static String clearing(String intervals) {
        return """
                {"market": "REAL_TIME", "intervals": [%s],
                 "resources": [{"name": "Hydro", "zone": "A", "maxMw": 9, "energyOffer": [{"upToMw": 9, "price": 20}]}]}""".formatted(intervals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6d", "3m", "-30", "a year"})
    void aShortOrUnclearPeriodStopsTheStart(String period) {
        assertThatThrownBy(() -> keeping("studies", period)).isInstanceOf(FailureAnalyzedException.class);
    }
}
