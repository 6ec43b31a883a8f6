package org.headroom.platform.database;

import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Since PostgreSQL 15, a login that has every privilege on a database still may not create tables in it. */
final class SchemaPrivilegeAnalyzer extends AbstractFailureAnalyzer<FlywayException> {
    private static final String INSUFFICIENT_PRIVILEGE = "42501";

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, FlywayException cause) {
        SQLException refusal = findCause(cause, SQLException.class);
        return refusal == null || !INSUFFICIENT_PRIVILEGE.equals(refusal.getSQLState())
                ? null
                : new FailureAnalysis(
                        "The database login may not create or change Headroom's tables. " + refusal.getMessage(),
                        "Make it the owner, with ALTER DATABASE name OWNER TO login. Or run GRANT CREATE ON SCHEMA public TO login in that database.",
                        refusal);
    }
}
