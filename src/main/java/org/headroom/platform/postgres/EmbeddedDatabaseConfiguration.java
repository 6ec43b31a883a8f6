package org.headroom.platform.postgres;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.headroom.host.NativePlatform;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Starts the embedded database unless a datasource URL names another. */
@Configuration(proxyBeanMethods = false)
class EmbeddedDatabaseConfiguration {

    @Bean
    @Conditional(NoDatasourceUrl.class)
    EmbeddedDatabase embeddedDatabase(
            @Value("${headroom.data-dir}") String dataDir, @Value("${headroom.database-port}") int port)
            throws SQLException {
        try {
            return new EmbeddedDatabase(Path.of(dataDir), port);
        } catch (IOException | NativePlatform.MissingProgramException e) {
            throw new FailureAnalyzedException(
                    "The embedded database did not start. " + (e instanceof FileSystemException ? e : e.getMessage()),
                    "Fix that, or use an external PostgreSQL by setting spring.datasource.url.",
                    e);
        }
    }

    static final class NoDatasourceUrl implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return context.getEnvironment()
                    .getProperty("spring.datasource.url", "")
                    .isBlank();
        }
    }
}
