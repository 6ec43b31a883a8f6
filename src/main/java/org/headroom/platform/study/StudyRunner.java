package org.headroom.platform.study;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.headroom.grid.Progress;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.DatabaseMonitor;
import org.headroom.platform.http.Routes;
import org.headroom.platform.problem.DatabaseFailures;
import org.headroom.platform.problem.Problem;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.problem.RequestLog;
import org.headroom.platform.study.StudyStore.Claim;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Runs one study to its end. Returning means that it needs no more; throwing asks the queue to offer it again. */
final class StudyRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);
    private static final long REPORT_EVERY_NANOS = Duration.ofMillis(200).toNanos();

    /** A study that takes its instance down must not take each of the others down in turn, for ever. */
    private static final int MAX_CRASHES = 5;

    /** Nor may one that breaks its own connection to the database run for ever. */
    private static final int MAX_ATTEMPTS = 50;

    private static final long RETRY_NANOS = Duration.ofMillis(500).toNanos();

    private final StudyStore store;
    private final DatabaseMonitor database;
    private final Executor cores;
    private final MeterRegistry meters;

    StudyRunner(StudyStore store, DatabaseMonitor database, Executor cores, MeterRegistry meters) {
        this.database = database;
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
        LOG.info("{} study started, attempt {}", kind.name(), claim.attempt());
        boolean stored = false;
        try {
            stored = storeOutcome(claim, kind, shuttingDown);
        } catch (CancellationException stopped) {
            LOG.info("The attempt was stopped");
        }
        if (!stored && !retryUntilDatabaseAnswers(() -> store.release(claim), shuttingDown)) {
            throw new CancellationException("The study has not ended");
        }
    }

    /** False if neither a result nor an error was stored. */
    private boolean storeOutcome(Claim claim, StudyKind<?, ?> kind, BooleanSupplier shuttingDown) {
        long start = System.nanoTime();
        try {
            requireAnotherAttempt(claim);
            Supplier<String> result = calculate(kind, claim, new Reporter(claim, shuttingDown));
            boolean stored = retryOnceAfterOutage(() -> store.succeed(claim, result), shuttingDown);
            if (stored) {
                meters.timer("headroom.study.run", "kind", kind.name())
                        .record(Duration.ofNanos(System.nanoTime() - start));
            }
            return stored;
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (DatabaseFailures.isOutage(failure)) {
                LOG.warn("The attempt lost the database. {}", failure.toString());
                return false;
            }
            Problem error = ProblemException.ofExpected(failure)
                    .orElseGet(() -> unexpected(failure))
                    .toProblem(Routes.PREFIX + "/studies/" + claim.id());
            return retryUntilDatabaseAnswers(() -> store.fail(claim, error), shuttingDown);
        }
    }

    private static void requireAnotherAttempt(Claim claim) {
        if (claim.crashes() >= MAX_CRASHES) {
            throw new ProblemException(
                    ProblemType.INTERNAL,
                    "The service died " + MAX_CRASHES + " times while running this study. Check its memory and log.");
        } else if (claim.attempt() > MAX_ATTEMPTS) {
            throw new ProblemException(
                    ProblemType.UNAVAILABLE,
                    "The study was interrupted " + MAX_ATTEMPTS
                            + " times, by stops of the service or failures of the database. Check their logs, and start it again.");
        }
    }

    /** A result that took hours should not be lost to a short outage. But it may be the result that the database cannot take. */
    private boolean retryOnceAfterOutage(BooleanSupplier write, BooleanSupplier shuttingDown) {
        try {
            return write.getAsBoolean();
        } catch (RuntimeException failure) {
            if (!DatabaseFailures.isOutage(failure)) {
                throw failure;
            }
            retryUntilDatabaseAnswers(() -> store.unfinished(StudyStatus.RUNNING) > 0, shuttingDown);
            return write.getAsBoolean();
        }
    }

    private static boolean retryUntilDatabaseAnswers(BooleanSupplier statement, BooleanSupplier shuttingDown) {
        while (true) {
            try {
                return statement.getAsBoolean();
            } catch (RuntimeException failure) {
                if (!DatabaseFailures.isOutage(failure) || shuttingDown.getAsBoolean()) {
                    throw failure;
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private <Q extends Record, R extends Record> Supplier<String> calculate(
            StudyKind<Q, R> kind, Claim claim, Progress progress) {
        Supplier<R> result =
                kind.run(kind.requestForm().read(claim.request()), new Attempt(claim.id(), cores, progress));
        return () -> kind.resultForm().write(result.get());
    }

    private static ProblemException unexpected(Throwable failure) {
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
                boolean goOn = !shuttingDown.getAsBoolean() && advance(share);
                lastReport = System.nanoTime();
                if (!goOn) {
                    throw new CancellationException();
                }
            }
        }

        /** The calculation needs no database, so it goes on through an outage. */
        private boolean advance(double share) {
            try {
                return !database.isUp() || store.advance(claim, Math.floor(Math.min(share, 0.999) * 1000) / 1000);
            } catch (RuntimeException failure) {
                if (DatabaseFailures.isOutage(failure)) {
                    return true;
                }
                throw failure;
            }
        }
    }
}
