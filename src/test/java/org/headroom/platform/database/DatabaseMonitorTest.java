package org.headroom.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.headroom.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class DatabaseMonitorTest {

    @Test
    void itTellsTheTimeByTheDatabasesClock() {
        TestDatabase database = TestDatabase.instance().another();
        // This stands in for a server whose clock is an hour ahead.
        JdbcClient.create(database.dataSource())
                .sql(
                        "create function public.clock_timestamp() returns timestamptz language sql as $$ select pg_catalog.clock_timestamp() + interval '1 hour' $$")
                .update();
        try (ConnectionPool pool = new ConnectionPool()) {
            pool.setJdbcUrl(database.url());
            pool.setUsername(database.username());
            pool.setPassword(database.password());
            pool.addDataSourceProperty("currentSchema", "public,pg_catalog");

            try (DatabaseMonitor monitor = new DatabaseMonitor(pool, Duration.ofSeconds(10))) {
                assertThat(Duration.between(Instant.now(), monitor.now()))
                        .isCloseTo(Duration.ofHours(1), Duration.ofMinutes(1));
            }
        }
    }
}
