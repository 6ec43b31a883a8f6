package org.headroom.platform.study;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.problem.Problem;
import org.headroom.platform.retention.Expiring;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The state of each study. Every change is one conditional update, so racing workers and cancellations cannot both win. */
@Repository
@Order(0) // Retention takes studies first, since they keep the clearings that they name.
class StudyStore implements Expiring {
    /** One worker's hold on a study. */
    record Claim(
            UUID id,
            int attempt,
            int crashes,
            String request,
            @Nullable String createdBy) {}

    private static final StoredForm<Problem> ERROR = StoredForm.of(Problem.class);
    private static final String HELD = " where id = :id and attempt = :attempt and status = 'RUNNING'";

    private final JdbcClient jdbc;
    private final Locks locks;

    StudyStore(JdbcClient jdbc, Locks locks) {
        this.locks = locks;
        this.jdbc = jdbc;
    }

    <Q extends Record> UUID add(StudyKind<Q, ?> kind, Q request, @Nullable UUID partOf) {
        return jdbc.sql("""
                insert into study (id, kind, status, progress, attempt, crashes, request, created_at, part_of, created_by)
                values (gen_random_uuid(), ?, 'QUEUED', 0, 0, 0, ?, clock_timestamp(), ?, ?) returning id
                """)
                .params(kind.name(), kind.requestForm().write(request))
                .param(partOf)
                .param(Caller.name())
                .query(UUID.class)
                .single();
    }

    /** Takes up a study that is queued, or still marked as running by a worker that has died. */
    Optional<Claim> claim(UUID id) {
        return jdbc.sql("""
                update study
                set status = 'RUNNING', progress = 0, attempt = attempt + 1, crashes = crashes + (status = 'RUNNING' and attempt > 0)::integer,
                            started_at = case when status = 'RUNNING' and attempt = 0 then started_at else clock_timestamp() end
                where id = ? and status in ('QUEUED', 'RUNNING')
                returning attempt, crashes, request, created_by
                """)
                .param(id)
                .query((row, number) -> new Claim(
                        id,
                        row.getInt("attempt"),
                        row.getInt("crashes"),
                        row.getString("request"),
                        row.getString("created_by")))
                .optional();
    }

    /** False if the study was cancelled or taken over. */
    boolean advance(Claim claim, double progress) {
        return held(claim, "progress = greatest(progress, :progress)")
                        .param("progress", progress)
                        .update()
                == 1;
    }

    /** Takes the result only if the study is still this worker's, and holds it until the result is stored. False if it was not. */
    @Transactional
    boolean succeed(Claim claim, Supplier<String> result) {
        locks.acquireShared(LOCK);
        return advance(claim, 1)
                && held(claim, "status = 'SUCCEEDED', result = :result, finished_at = clock_timestamp()")
                                .param("result", result.get())
                                .update()
                        == 1;
    }

    /** False if the study is no longer this worker's. */
    boolean fail(Claim claim, Problem error) {
        return held(claim, "status = 'FAILED', error = :error, finished_at = clock_timestamp()")
                        .param("error", ERROR.write(error))
                        .update()
                == 1;
    }

    /**
     * Ends an attempt that has stored neither a result nor an error, and says whether the study has ended. If another worker took the
     * study over, it counted a crash, and there was none.
     */
    boolean release(Claim claim) {
        held(claim, "status = 'QUEUED', progress = 0").update();
        jdbc.sql("update study set crashes = crashes - 1 where id = ? and attempt > ? and crashes > 0")
                .params(claim.id, claim.attempt)
                .update();
        return summary(claim.id).map(study -> study.status().hasEnded()).orElse(true);
    }

    void cancel(UUID id) {
        jdbc.sql(
                        "update study set status = 'CANCELLED', finished_at = clock_timestamp() where ? in (id, part_of) and status in ('QUEUED', 'RUNNING')")
                .param(id)
                .update();
    }

    /** Brings the progress of the study that this is a part of up to date, and gives that study if all its parts have ended. */
    Optional<StudySummary> advanceParent(UUID part) {
        return jdbc.sql("""
   with parts as (
       select part_of, avg((status not in ('QUEUED', 'RUNNING'))::integer) as ended from study
       where part_of = (select part_of from study where id = ?) group by part_of)
   update study
   set status = 'RUNNING', started_at = coalesce(started_at, clock_timestamp()), progress = greatest(progress, round(0.99 * ended, 3))
   from parts where id = parts.part_of and status in ('QUEUED', 'RUNNING') and attempt = 0
   returning id, ended = 1
   """)
                .param(part)
                .query((row, number) ->
                        row.getBoolean(2) ? summary(row.getObject(1, UUID.class)) : Optional.<StudySummary>empty())
                .optional()
                .flatMap(whole -> whole);
    }

    Optional<StudySummary> summary(UUID id) {
        return jdbc.sql(
                        "select id, number, kind, status, progress, created_at, started_at, finished_at, created_by from study where id = ?")
                .param(id)
                .query(StudyStore::summary)
                .optional();
    }

    <Q extends Record, R extends Record> Study<Q, R> load(UUID id, StudyKind<Q, R> kind) {
        return jdbc.sql("select * from study where id = ?")
                .param(id)
                .query((row, number) -> {
                    StudySummary it = summary(row, number);
                    LargeWork.beginIfLong(row.getString("request").length());
                    return new Study<>(
                            id,
                            it.number(),
                            it.kind(),
                            it.status(),
                            it.progress(),
                            it.createdAt(),
                            it.createdBy(),
                            it.startedAt(),
                            it.finishedAt(),
                            kind.requestForm().read(row.getString("request")),
                            read(row.getString("result"), kind.resultForm()),
                            read(row.getString("error"), ERROR));
                })
                .single();
    }

    List<StudySummary> list(
            @Nullable String kind, @Nullable StudyStatus status, @Nullable UUID partOf, long firstNumber, int limit) {
        return jdbc.sql("""
                select id, number, kind, status, progress, created_at, started_at, finished_at, created_by from study
                where kind = coalesce(?, kind) and status = coalesce(?, status) and part_of is not distinct from ?::uuid and number >= ?
                        order by number limit ?
                """)
                .param(kind)
                .param(status == null ? null : status.name())
                .param(partOf)
                .params(firstNumber, limit)
                .query(StudyStore::summary)
                .list();
    }

    /** How many are QUEUED, or RUNNING, parts included. */
    int unfinished(StudyStatus status) {
        return jdbc.sql("select count(*) from study where status in ('QUEUED', 'RUNNING') and status = ?")
                .param(status.name())
                .query(Integer.class)
                .single();
    }

    @Override
    public String holds() {
        return "studies";
    }

    /** A study stays while one that stays names it or a part of it. Parts are removed with their parent, and never before it. */
    @Override
    public int removeOlderThan(Instant cutoff) {
        return jdbc.sql("""
                        with recursive naming as (
                            select coalesce(study.part_of, study.id) as whole, coalesce(named.part_of, named.id) as named
                            from study, unnest(study.named_ids) as it (id) join study named on named.id = it.id),
                        kept as (
                            select id from study where part_of is null and (finished_at is null or finished_at >= :cutoff)
                            union
                            select named from naming join kept on whole = kept.id)
                        delete from study where part_of is null and not exists (select from kept where kept.id = study.id)
                        """).param("cutoff", Columns.timestamp(cutoff)).update();
    }

    private JdbcClient.StatementSpec held(Claim claim, String changes) {
        return jdbc.sql("update study set " + changes + HELD)
                .param("id", claim.id)
                .param("attempt", claim.attempt);
    }

    private static <T> @Nullable T read(@Nullable String text, StoredForm<T> form) {
        return text == null ? null : form.read(text);
    }

    private static StudySummary summary(ResultSet row, int number) throws SQLException {
        return new StudySummary(
                row.getObject("id", UUID.class),
                row.getLong("number"),
                row.getString("kind"),
                StudyStatus.valueOf(row.getString("status")),
                row.getDouble("progress"),
                Columns.instant(row, "created_at"),
                Columns.optionalInstant(row, "started_at"),
                Columns.optionalInstant(row, "finished_at"),
                row.getString("created_by"));
    }
}
