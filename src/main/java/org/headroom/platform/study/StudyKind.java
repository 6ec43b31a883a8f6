package org.headroom.platform.study;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.headroom.grid.Progress;

/** One kind of long work. It must be safe to run twice, because after a crash it is run again. */
public interface StudyKind<Q extends Record, R extends Record> {
    /** Stored with each study, so it never changes. */
    String name();

    Class<Q> requestType();

    Class<R> resultType();

    /** Checks a request before it is queued, and fills in whatever could change before it runs. */
    Q pin(Q asked);

    /**
     * Does the work. What can be split goes to the executor in short pieces, so that studies take turns on it. The supplier
     * gives the result, and may store more: it is called in the transaction that marks success, and so at most once.
     */
    Supplier<R> run(Q request, Executor cores, Progress progress);
}
