package org.headroom.platform.study;

import java.util.List;
import java.util.function.Supplier;

/** One kind of long work. It must be safe to run twice, because after a crash it is run again. */
public interface StudyKind<Q extends Record, R extends Record> {
    /** Stored with each study, so it never changes. */
    String name();

    Class<Q> requestType();

    Class<R> resultType();

    /** Checks a request before it is queued, and fills in whatever could change before it runs. */
    Q pin(Q asked);

    /** Other studies to queue first, each on its own. This one runs once they have all ended, however they ended. */
    default List<Part<?>> parts(Q request) {
        return List.of();
    }

    /** Does the work. The supplier gives the result, and may store more: it is called in the transaction that marks success. */
    Supplier<R> run(Q request, Attempt attempt);

    /** A request that is already checked and pinned. */
    record Part<P extends Record>(StudyKind<P, ?> kind, P request) {}
}
