package org.headroom.platform.database;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Named locks, shared by every instance on the database and held until the transaction ends. */
@Repository
public class Locks {
    /** Takes the name of a lock, for those who would save a round trip. */
    public static final String AWAIT_RELEASE = "select pg_advisory_xact_lock_shared(hashtextextended(?, 0))";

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

    /** Returns once nobody has acquired the lock. Inside a transaction, nobody can then acquire it until that ends. */
    public void awaitRelease(String name) {
        jdbc.sql(AWAIT_RELEASE).param(name).query().listOfRows();
    }
}
