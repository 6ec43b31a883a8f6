package org.headroom.platform.study;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.platform.access.Caller;
import org.headroom.platform.http.Routes;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.problem.RequestLog;
import org.headroom.platform.study.StudyStore.Claim;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Runs one study to its end. Returning means that it needs no more; throwing asks the queue to offer it again. */
final class StudyRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);
    private static final long REPORT_EVERY_NANOS = Duration.ofMillis(200).toNanos();

    /** A study that takes its instance down must not take each of the others down in turn, for ever. */
    private static final int MAX_CRASHES = 5;

    private final StudyStore store;
    private final Executor cores;
    private final MeterRegistry meters;

    StudyRunner(StudyStore store, Executor cores, MeterRegistry meters) {
        this.meters = meters;
        this.store = store;
        this.cores = cores;
    }

    void run(UUID id, StudyKind<?, ?> kind, BooleanSupplier shuttingDown) {
        MDC.put(RequestLog.ID, id.toString());
        try {
            store.claim(id).ifPresent(claim -> Caller.as(claim.createdBy(), () -> run(claim, kind, shuttingDown)));
        } finally {
            MDC.remove(RequestLog.ID);
        }
    }

    private void run(Claim claim, StudyKind<?, ?> kind, BooleanSupplier shuttingDown) {
        long start = System.nanoTime();
        LOG.info("{} study started, attempt {}", kind.name(), claim.attempt());
        try {
            if (claim.crashes() >= MAX_CRASHES) {
                throw new ProblemException(
                        ProblemType.INTERNAL,
                        "The service died " + MAX_CRASHES
                                + " times while running this study. Check its memory and log.");
            }
            store.succeed(claim, calculate(kind, claim, new Reporter(claim, shuttingDown)));
            meters.timer("headroom.study.run", "kind", kind.name()).record(Duration.ofNanos(System.nanoTime() - start));
        } catch (CancellationException stopped) {
            if (shuttingDown.getAsBoolean()) {
                store.release(claim);
                throw stopped;
            }
        } catch (DataAccessException | TransactionException databaseDown) {
            throw databaseDown;
        } catch (RuntimeException | OutOfMemoryError failure) {
            store.fail(claim, problem(failure).toProblem(Routes.PREFIX + "/studies/" + claim.id()));
        }
    }

    private <Q extends Record, R extends Record> Supplier<String> calculate(
            StudyKind<Q, R> kind, Claim claim, Progress progress) {
        Supplier<R> result =
                kind.run(kind.requestForm().read(claim.request()), new Attempt(claim.id(), cores, progress));
        return () -> kind.resultForm().write(result.get());
    }

    private static ProblemException problem(Throwable failure) {
        if (failure instanceof ProblemException problem) {
            return problem;
        } else if (failure instanceof InvalidValueException refusal) {
            return ProblemException.invalid(refusal);
        }
        LOG.error("A study failed", failure);
        return new ProblemException(
                ProblemType.INTERNAL, "This is a fault in Headroom, or it ran out of memory. The log has the cause.");
    }

    /** Writing progress is also how a worker learns, from any instance, that its study was cancelled. */
    private final class Reporter implements Progress {
        private final Claim claim;
        private final BooleanSupplier shuttingDown;
        private long lastReport = System.nanoTime();

        Reporter(Claim claim, BooleanSupplier shuttingDown) {
            this.claim = claim;
            this.shuttingDown = shuttingDown;
        }

        @Override
        public void report(double share) {
            if (System.nanoTime() - lastReport >= REPORT_EVERY_NANOS) {
                lastReport = System.nanoTime();
                if (shuttingDown.getAsBoolean()
                        || !store.advance(claim, Math.floor(Math.min(share, 0.999) * 1000) / 1000)) {
                    throw new CancellationException();
                }
            }
        }
    }
}
