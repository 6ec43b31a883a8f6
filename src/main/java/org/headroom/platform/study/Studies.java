package org.headroom.platform.study;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.platform.http.Routes;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;

/** Starts, awaits, lists and cancels studies. */
@Service
public class Studies {
    /** A waiting request holds a server thread, so past this many the rest are answered at once. */
    private static final int MAX_WAITING = 64;

    private static final long LONGEST_PAUSE_MILLIS = 200;

    private final StudyStore store;
    private final StudyQueue queue;
    private final Map<String, StudyKind<?, ?>> kinds;
    private final Semaphore waiting = new Semaphore(MAX_WAITING);

    Studies(StudyStore store, StudyQueue queue, List<StudyKind<?, ?>> kinds) {
        this.store = store;
        this.queue = queue;
        this.kinds = kinds.stream().collect(Collectors.toMap(StudyKind::name, kind -> kind));
    }

    /** Queues a study and answers for it: 200 if it ended while the client waited, and 202 otherwise. */
    public <Q extends Record, R extends Record> ResponseEntity<Study<Q, R>> submit(
            StudyKind<Q, R> kind, Q asked, IdempotencyKey key, @Nullable String prefer) {
        Duration wait = Prefer.waitIn(prefer);
        UUID id = key.once(() -> asked, UUID.class, () -> queue.add(kind, asked));
        queue.wake();
        await(id, wait);
        Study<Q, R> study = store.load(id, kind);
        return ResponseEntity.status(!wait.isZero() && study.status().hasEnded() ? HttpStatus.OK : HttpStatus.ACCEPTED)
                .location(Routes.location("/studies/" + id))
                .body(study);
    }

    Study<?, ?> get(UUID id, Duration wait) {
        await(id, wait);
        StudyKind<?, ?> kind = requireNonNull(kinds.get(summary(id).kind()));
        return store.load(id, kind);
    }

    Study<?, ?> cancel(UUID id) {
        store.cancel(id);
        Study<?, ?> study = get(id, Duration.ZERO);
        if (study.status() != StudyStatus.CANCELLED) {
            throw new ProblemException(
                    ProblemType.CONFLICT,
                    "The study has already " + study.status() + ", so there is nothing to cancel.");
        }
        return study;
    }

    Page<StudySummary> list(
            @Nullable String kind, @Nullable StudyStatus status, @Nullable UUID partOf, PageQuery page) {
        return page.page(
                store
                        .list(kind == null ? null : kindNamed(kind), status, partOf, page.firstKey(), page.size() + 1)
                        .stream(),
                PageQuery.NO_SNAPSHOT,
                StudySummary::number);
    }

    private String kindNamed(String text) {
        return kinds.keySet().stream()
                .filter(name -> Names.key(name).equals(Names.key(text)))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "kind",
                        "There is no such kind of study. Use one of " + Names.list(new TreeSet<>(kinds.keySet()))
                                + "."));
    }

    /** Polls, because any instance may be the one that runs it. */
    private void await(UUID id, Duration wait) {
        if (wait.isZero() || !waiting.tryAcquire()) {
            return;
        }
        LargeWork.end();
        try {
            long start = System.nanoTime();
            for (long waited = 0;
                    waited < wait.toMillis()
                            && queue.isRunning()
                            && !summary(id).status().hasEnded();
                    waited = (System.nanoTime() - start) / 1_000_000) {
                Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, 10 + waited / 20));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            waiting.release();
        }
    }

    private StudySummary summary(UUID id) {
        return store.summary(id)
                .orElseThrow(() -> new ProblemException(
                        ProblemType.NOT_FOUND, "There is no study " + id + ". GET /studies lists them."));
    }
}
