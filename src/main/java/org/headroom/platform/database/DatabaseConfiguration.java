package org.headroom.platform.database;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The connection pool, and the monitor that readiness reports. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    ConnectionPool dataSource(DataSourceProperties external, ObjectProvider<JdbcConnectionDetails> embedded) {
        JdbcConnectionDetails details = embedded.getIfAvailable();
        ConnectionPool pool = new ConnectionPool();
        pool.setJdbcUrl(details == null ? external.getUrl() : details.getJdbcUrl());
        pool.setUsername(details == null ? external.getUsername() : details.getUsername());
        pool.setPassword(details == null ? external.getPassword() : details.getPassword());
        pool.setDriverClassName(org.postgresql.Driver.class.getName());
        return pool;
    }

    @Bean
    DatabaseMonitor databaseMonitor(
            ConnectionPool pool,
            @Value("${headroom.database-timeout}") @DurationUnit(ChronoUnit.SECONDS) Duration silence) {
        if (silence.toSeconds() < 1 || silence.toHours() > 0) {
            throw new FailureAnalyzedException(
                    "headroom.database-timeout is not from a second to under an hour.",
                    "Give one like 10s, or leave it out.");
        }
        return new DatabaseMonitor(pool, silence);
    }

    /** Spring's own would borrow from the pool, and so say DOWN when that is only busy, and UP while the connections in use hang. */
    @Bean
    HealthIndicator dbHealthIndicator(DatabaseMonitor monitor) {
        return () -> (monitor.isUp() ? Health.up() : Health.down()).build();
    }
}
