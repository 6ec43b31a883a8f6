package org.headroom.platform.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Restores the backup that {@code headroom.restore} names, before anything else touches the database. */
@Configuration(proxyBeanMethods = false)
class RestoreConfiguration {
    @Bean
    FlywayMigrationStrategy restoreFirst(@Value("${headroom.restore:}") String file) {
        return flyway -> {
            if (!file.isBlank()) {
                try {
                    Backups.restore(Path.of(file), flyway);
                } catch (IOException | SQLException e) {
                    throw new FailureAnalyzedException(
                            "Nothing was restored from " + file + ". " + e,
                            "Give a whole file from GET /api/v1/backup, and a new data folder or database. Once it is restored, start without headroom.restore.",
                            e);
                }
            }
            flyway.migrate();
        };
    }
}
