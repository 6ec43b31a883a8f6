package org.headroom.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.TimeZone;
import javax.sql.DataSource;
import org.headroom.platform.postgres.EmbeddedDatabase;
import org.springframework.boot.SpringApplication;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL for the whole test run: a container where Docker runs, and the embedded one otherwise. */
public record TestDatabase(String url, String username, String password) {
    public static final TestDatabase INSTANCE =
            DockerClientFactory.instance().isDockerAvailable() ? container() : embedded();

    /** A new, empty database on the same server. */
    public TestDatabase another() {
        String name = "test_" + Long.toHexString(System.nanoTime());
        JdbcClient.create(dataSource()).sql("create database " + name).update();
        return new TestDatabase(url.replaceFirst("(\\d)/\\w+", "$1/" + name), username, password);
    }

    public DataSource dataSource() {
        return new DriverManagerDataSource(url, username, password);
    }

    private static TestDatabase container() {
        // As HeadroomApplication does, since the image lacks some of Java's names for time zones.
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:17");
        postgres.start();
        return new TestDatabase(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
    }

    private static TestDatabase embedded() {
        try {
            Path folder = Files.createTempDirectory("headroom-test");
            EmbeddedDatabase postgres = new EmbeddedDatabase(folder, 0);
            // Spring's handlers run after its contexts have closed their pools.
            SpringApplication.getShutdownHandlers().add(() -> {
                try {
                    postgres.close();
                    FileSystemUtils.deleteRecursively(folder);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new TestDatabase(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
