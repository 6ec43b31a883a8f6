package org.headroom.platform.database;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Named locks, shared by every instance on the database and held until the transaction ends. */
@Repository
public class Locks {
    /** The statement of {@link #acquireShared}, for a caller that batches it with others. Its parameter is the lock's name. */
    public static final String ACQUIRE_SHARED = "select pg_advisory_xact_lock_shared(hashtextextended(?, 0))";

    private final JdbcClient jdbc;

    Locks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void acquire(String name) {
        jdbc.sql("select pg_advisory_xact_lock(hashtextextended(?, 0))")
                .param(name)
                .query()
                .listOfRows();
    }

    /** Waits for any exclusive holder. Inside a transaction, it then blocks {@link #acquire} until that transaction ends. */
    public void acquireShared(String name) {
        jdbc.sql(ACQUIRE_SHARED).param(name).query().listOfRows();
    }
}
