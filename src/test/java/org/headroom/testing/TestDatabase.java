package org.headroom.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.TimeZone;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.headroom.platform.postgres.EmbeddedDatabase;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL for the whole test run: a container where Docker runs, and the embedded one otherwise. */
public record TestDatabase(String url, String username, String password) {
    private static @Nullable TestDatabase shared;

    /** Started at its first use. */
    public static synchronized TestDatabase instance() {
        if (shared == null) {
            shared = DockerClientFactory.instance().isDockerAvailable() ? container() : embedded();
        }
        return shared;
    }

    /** A new, empty database on the same server. */
    public TestDatabase another() {
        String name = "test_" + Long.toHexString(System.nanoTime());
        JdbcClient.create(dataSource()).sql("create database " + name).update();
        return new TestDatabase(url.replaceFirst("(\\d)/\\w+", "$1/" + name), username, password);
    }

    public int port() {
        return URI.create(url.substring("jdbc:".length())).getPort();
    }

    /** The same database, by way of a relay or pooler on that port. */
    public TestDatabase through(int port) {
        return new TestDatabase(url.replace(":" + port() + "/", ":" + port + "/"), username, password);
    }

    /** As settings of a JVM. */
    public String[] options(String... more) {
        return Stream.concat(
                        Stream.of(
                                "-Dspring.datasource.url=" + url,
                                "-Dspring.datasource.username=" + username,
                                "-Dspring.datasource.password=" + password),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    public String query(String sql) {
        return JdbcClient.create(dataSource()).sql(sql).query(String.class).single();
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
