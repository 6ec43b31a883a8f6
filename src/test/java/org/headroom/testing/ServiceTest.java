package org.headroom.testing;

import java.io.IOException;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.headroom.market.service.RuleSetService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** Tests that use the running service over HTTP, each from an empty database. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "logging.level.root=WARN",
            "spring.jpa.hibernate.ddl-auto=validate",
            "management.prometheus.metrics.export.enabled=true"
        })
@Tag("service")
public abstract class ServiceTest {
    protected Api api;

    @Autowired
    protected JdbcClient jdbc;

    @DynamicPropertySource
    static void useTestDatabase(DynamicPropertyRegistry properties) {
        properties.add("spring.datasource.url", TestDatabase.instance()::url);
        properties.add("spring.datasource.username", TestDatabase.instance()::username);
        properties.add("spring.datasource.password", TestDatabase.instance()::password);
    }

    @BeforeEach
    void startEmpty(@LocalServerPort int port, @Autowired RuleSetService ruleSets) throws IOException {
        api = new Api(port);
        String tables = jdbc.sql("""
                select string_agg(tablename, ', ') from pg_tables
                where schemaname = 'public' and tablename <> 'flyway_schema_history'
                """).query(String.class).single();
        // A study left running by the last test must be gone before its rows are.
        jdbc.sql("update study set status = 'CANCELLED'").update();
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(() -> rowsIn("scheduled_tasks") == 0);
        jdbc.sql("truncate " + tables).update();
        ruleSets.afterPropertiesSet();
    }

    protected long rowsIn(String table) {
        return jdbc.sql("select count(*) from " + table).query(Long.class).single();
    }
}
