package org.headroom.uncertainty.store;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Numbers every change to history, forecasts, statistics, offers and resources, none of which is ever overwritten. A revision number
 * therefore names everything that a requirement or a day's commitment depends on, for as long as the database lasts.
 */
@Repository
public class RevisionLog {
    /** A revision, and when it was made. A database that fails over may lose its last revisions and reuse their numbers, but not their times. */
    public record Stamp(long revision, Instant recordedAt) {
        public static final Stamp NOTHING_STORED = new Stamp(0, Instant.EPOCH);
    }

    private static final String WRITING = "revision writing";
    private static final String PUBLISHING = "revision publishing";

    private final JdbcClient jdbc;
    private final JdbcOperations operations;
    private final Locks locks;

    RevisionLog(JdbcOperations operations, Locks locks) {
        this.jdbc = JdbcClient.create(operations);
        this.operations = operations;
        this.locks = locks;
    }

    /** Waits for other writers, and gives the number that this transaction's rows are to carry. */
    public long begin() {
        locks.acquire(WRITING);
        return jdbc.sql("select coalesce(max(id), 0) + 1 from revision")
                .query(Long.class)
                .single();
    }

    /** Stamps the revision with the time. Readers wait from here to the commit, so call it last. */
    public Instant publish(long revision) {
        locks.acquire(PUBLISHING);
        return jdbc.sql("""
                insert into revision (id, recorded_by, recorded_at)
                select ?, ?, greatest(clock_timestamp(), max(recorded_at) + interval '1 microsecond') from revision
                returning recorded_at
                """)
                .param(revision)
                .param(Caller.name())
                .query((row, number) -> Columns.instant(row, "recorded_at"))
                .single();
    }

    /** Publishes it just before the commit, and once, however many of the transaction's writers ask. */
    public void publishOnCommit(long revision) {
        if (TransactionSynchronizationManager.getSynchronizations().stream().noneMatch(Publication.class::isInstance)) {
            TransactionSynchronizationManager.registerSynchronization(new Publication(() -> publish(revision)));
        }
    }

    private record Publication(Runnable publish) implements TransactionSynchronization {
        @Override
        public void beforeCommit(boolean readOnly) {
            publish.run();
        }
    }

    /** The revision in force at that moment, or now. */
    public long inForce(@Nullable Instant asOf) {
        return latest(asOf).map(Stamp::revision).orElse(0L);
    }

    /** By the clock that stamps revisions. */
    public Instant now() {
        return jdbc.sql("select clock_timestamp() as now")
                .query((row, number) -> Columns.instant(row, "now"))
                .single();
    }

    public Optional<Stamp> find(long revision) {
        return jdbc.sql("select recorded_at from revision where id = ?")
                .param(revision)
                .query((row, number) -> new Stamp(revision, Columns.instant(row, "recorded_at")))
                .optional();
    }

    public Instant recordedAt(long revision) {
        return find(revision).orElseThrow().recordedAt();
    }

    public @Nullable String recordedBy(long revision) {
        return jdbc.sql("select recorded_by from revision where id = ?")
                .param(revision)
                .query(String.class)
                .optional()
                .orElse(null);
    }

    /** When the revision now in force was stamped. */
    public Optional<Instant> lastChange() {
        return latest(null).map(Stamp::recordedAt);
    }

    /** The stamp of {@link #inForce}, if anything was stored by then. It first waits, or an answer given between a stamp and its commit could not be reproduced. */
    public Optional<Stamp> latest(@Nullable Instant asOf) {
        String newest = "select id, recorded_at from revision where recorded_at <= ? order by recorded_at desc limit 1";
        return requireNonNull(operations.execute(Locks.ACQUIRE_SHARED + "; " + newest, (PreparedStatement both) -> {
            both.setString(1, PUBLISHING);
            both.setObject(2, asOf == null ? OffsetDateTime.MAX : Columns.timestamp(asOf));
            both.execute();
            both.getMoreResults();
            try (ResultSet row = both.getResultSet()) {
                return row.next()
                        ? Optional.of(new Stamp(row.getLong("id"), Columns.instant(row, "recorded_at")))
                        : Optional.empty();
            }
        }));
    }
}
