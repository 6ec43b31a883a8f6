package org.headroom.platform.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.mock.env.MockEnvironment;

class RetentionTest extends ServiceTest {
    private static final String INTERVAL = "{\"start\": \"%sT17:00:00Z\", \"minutes\": 5, \"loadMw\": {\"A\": 1}}";

    @Autowired
    List<Expiring> stores;

    private RetentionJob keeping(String what, String period) {
        return new RetentionJob(stores, new MockEnvironment().withProperty("headroom.retention." + what, period));
    }

    @Test
    void onlyWhatIsOldAndHasEndedGoesAndItGoesWhole() {
        String market = clearing(INTERVAL.formatted("2020-07-15"));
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

        assertThat(api.get("/clearings").texts("id")).containsExactly(recent);
        api.get("/clearings/" + recent).succeeded();
        assertThat(rowsIn("clearing_interval")).isOne();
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
