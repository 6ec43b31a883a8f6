package org.headroom.platform.study;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.headroom.grid.InvalidValueException;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.stereotype.Service;

/** Lets one study, or a request, build on the results of others. */
@Service
public class StudyResults {
    private final StudyStore store;

    StudyResults(StudyStore store) {
        this.store = store;
    }

    /** The study that a field of a request names, which must be of that kind. */
    public <Q extends Record, R extends Record> Study<Q, R> named(String field, UUID id, StudyKind<Q, R> kind) {
        if (!isOfKind(id, kind)) {
            throw new InvalidValueException(field, notOfKind(id, kind));
        }
        return store.load(id, kind);
    }

    /** The result, if the study is still kept and has one. */
    public <R extends Record> Optional<R> findResult(UUID id, StudyKind<?, R> kind) {
        return isOfKind(id, kind) ? Optional.ofNullable(store.load(id, kind).result()) : Optional.empty();
    }

    /** The study that a field names, where its result is needed. */
    public <Q extends Record, R extends Record> Study<Q, R> succeeded(String field, UUID id, StudyKind<Q, R> kind) {
        Study<Q, R> study = named(field, id, kind);
        if (study.result() == null) {
            throw new InvalidValueException(
                    field, "That study is " + study.status() + ", and has no result. Name one that has SUCCEEDED.");
        }
        return study;
    }

    /** The study that a route's path names, which must be of that kind and have its result. */
    public <Q extends Record, R extends Record> Study<Q, R> atPath(UUID id, StudyKind<Q, R> kind) {
        if (!isOfKind(id, kind)) {
            throw new ProblemException(ProblemType.NOT_FOUND, notOfKind(id, kind));
        }
        return succeeded("id", id, kind);
    }

    private boolean isOfKind(UUID id, StudyKind<?, ?> kind) {
        return store.summary(id)
                .filter(study -> study.kind().equals(kind.name()))
                .isPresent();
    }

    private static String notOfKind(UUID id, StudyKind<?, ?> kind) {
        return "%1$s is not a study of the kind %2$s. GET /studies?kind=%2$s lists them.".formatted(id, kind.name());
    }

    /** In the order that they were given. */
    public <Q extends Record, R extends Record> List<Study<Q, R>> partsOf(UUID parent, StudyKind<Q, R> kind) {
        return store.list(null, null, parent, 0, Integer.MAX_VALUE).stream()
                .map(part -> store.load(part.id(), kind))
                .toList();
    }
}
