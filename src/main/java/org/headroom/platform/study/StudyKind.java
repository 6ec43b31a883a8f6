package org.headroom.platform.study;

import java.util.List;
import java.util.function.Supplier;
import org.headroom.platform.json.StoredForm;

/** One kind of long work. It must be safe to run twice, because after a crash it is run again. */
public abstract class StudyKind<Q extends Record, R extends Record> {
    /** A request that is already checked and pinned. */
    public record Part<P extends Record>(StudyKind<P, ?> kind, P request) {}

    private final String name;
    private final StoredForm<Q> requestForm;
    private final StoredForm<R> resultForm;

    /** The name is stored with each study, so it never changes. */
    protected StudyKind(String name, StoredForm<Q> requestForm, StoredForm<R> resultForm) {
        this.name = name;
        this.requestForm = requestForm;
        this.resultForm = resultForm;
    }

    /** Checks a request before it is queued, and fills in whatever could change before it runs. */
    public abstract Q pin(Q asked);

    /** Other studies to queue first, each on its own. This one runs once they have all ended, however they ended. */
    public List<Part<?>> parts(Q request) {
        return List.of();
    }

    /** Does the work. The supplier gives the result, and may store more: it is called in the transaction that marks success. */
    public abstract Supplier<R> run(Q request, Attempt attempt);

    String name() {
        return name;
    }

    StoredForm<Q> requestForm() {
        return requestForm;
    }

    StoredForm<R> resultForm() {
        return resultForm;
    }
}
