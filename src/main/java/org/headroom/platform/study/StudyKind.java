package org.headroom.platform.study;

import java.util.concurrent.Executor;
import org.headroom.grid.Progress;

/** One kind of long work. It must give the same result whenever it is run, because after a crash it is run again. */
public interface StudyKind<Q extends Record, R extends Record> {
    /** Stored with each study, so it never changes. */
    String name();

    Class<Q> requestType();

    Class<R> resultType();

    /** Checks a request before it is queued, and fills in whatever could change before it runs. */
    Q pin(Q asked);

    /** Work that can be split goes to the executor in short pieces, so that studies take turns on it. */
    R run(Q request, Executor cores, Progress progress);
}
