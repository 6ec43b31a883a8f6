package org.headroom.platform.study;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Priority;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.headroom.platform.database.DatabaseMonitor;
import org.headroom.platform.database.Locks;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.retention.Expiring;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The durable queue, on db-scheduler. Each kind of study is a task, and each study an instance of it. */
@Service
class StudyQueue implements SmartLifecycle {
    /** Four missed beats mark a worker as dead, so another takes its study up within half a minute. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(4);

    private static final Duration POLL = Duration.ofSeconds(1);

    private final StudyStore store;
    private final Locks locks;
    private final DatabaseMonitor monitor;
    private final int maxQueued;
    private final ExecutorService cores;
    private final Scheduler scheduler;
    private volatile boolean running;

    StudyQueue(
            StudyStore store,
            DataSource database,
            DatabaseMonitor monitor,
            Locks locks,
            MeterRegistry meters,
            List<StudyKind<?, ?>> kinds,
            @Value("${headroom.studies.at-once}") int atOnce,
            @Value("${headroom.studies.threads}") int threads,
            @Value("${headroom.studies.max-queued}") int maxQueued) {
        this.store = store;
        this.locks = locks;
        this.monitor = monitor;
        this.maxQueued = maxQueued;
        for (StudyStatus status : List.of(StudyStatus.QUEUED, StudyStatus.RUNNING)) {
            Gauge.builder("headroom.studies", () -> store.unfinished(status))
                    .tag("status", status.name())
                    .description("Studies that have not ended, on all instances")
                    .register(meters);
        }
        this.cores = Executors.newFixedThreadPool(
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors(),
                new CustomizableThreadFactory("study-"));
        StudyRunner runner = new StudyRunner(store, monitor, cores, meters);
        List<Task<?>> tasks = kinds.stream()
                .<Task<?>>map(kind -> Tasks.oneTime(kind.name())
                        .onFailure(new FailureHandler.OnFailureRetryLater<>(POLL))
                        .onDeadExecutionRevive()
                        .execute((task, context) -> {
                            UUID id = UUID.fromString(task.getId());
                            advanceParent(id);
                            runner.run(id, kind, context.getSchedulerState()::isShuttingDown);
                            advanceParent(id);
                        }))
                .toList();
        // The proxy makes queuing part of the caller's transaction.
        this.scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(database), tasks)
                // Instances judge each other's heartbeats, so they must go by one clock.
                .clock(monitor::now)
                .threads(atOnce)
                .enablePriority()
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(4)
                .shutdownMaxWait(Duration.ofSeconds(10))
                .failureLogging(LogLevel.INFO, false)
                .build();
    }

    /** Checks a request and queues it. */
    @Transactional
    <Q extends Record> UUID add(StudyKind<Q, ?> kind, Q asked) {
        locks.acquireShared(Expiring.LOCK);
        Q request = kind.pin(asked);
        List<StudyKind.Part<?>> parts = kind.parts(request);
        locks.acquire("study queue");
        if (store.unfinished(StudyStatus.QUEUED) + 1 + parts.size() > maxQueued) {
            throw new ProblemException(
                    ProblemType.BUSY,
                    "With this, over " + maxQueued + " studies would be queued. Wait for some to end, or cancel some.");
        }
        UUID id = store.add(kind, request, null);
        // Parts have low priority, or a study with dozens would keep everyone else waiting.
        parts.forEach(part -> addPart(part, id));
        if (parts.isEmpty()) {
            schedule(kind.name(), id, Priority.MEDIUM);
        }
        return id;
    }

    private <P extends Record> void addPart(StudyKind.Part<P> part, UUID parent) {
        schedule(part.kind().name(), store.add(part.kind(), part.request(), parent), Priority.LOW);
    }

    /** It runs before and after each part, even one that was cancelled or has already ended, so the last part always queues its parent. */
    private void advanceParent(UUID part) {
        store.advanceParent(part).ifPresent(parent -> {
            schedule(parent.kind(), parent.id(), Priority.HIGH);
            wake();
        });
    }

    private void schedule(String kind, UUID id, int priority) {
        scheduler.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(kind, id.toString())
                        .priority(priority)
                        .build(),
                monitor.now());
    }

    /** Saves a study that has just been committed from waiting for the next poll. */
    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void start() {
        scheduler.start();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        scheduler.stop();
        cores.shutdownNow();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
