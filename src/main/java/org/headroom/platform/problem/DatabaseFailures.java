package org.headroom.platform.problem;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells a database that is down from a fault of our own. */
public final class DatabaseFailures {
    /** PostgreSQL's classes of state for a lost connection, a lack of resources, and a server that is stopping or starting. */
    private static final List<String> STATES = List.of("08", "53", "57P");

    private DatabaseFailures() {}

    /** JDBC, Hibernate and Spring each wrap the driver's exception in their own, and a failed rollback hides the first. */
    public static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof DataAccessResourceFailureException
                        || cause instanceof CannotCreateTransactionException
                        || (cause instanceof SQLException sql
                                && (STATES.stream().anyMatch(requireNonNullElse(sql.getSQLState(), "")::startsWith)
                                        || "Connection is closed".equals(sql.getMessage()))));
    }
}
