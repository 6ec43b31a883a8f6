package org.headroom.platform.idempotency;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.headroom.platform.database.Locks;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Keeps each key's answer in the same transaction as its work, so that neither is ever stored without the other. */
@Service
class KeyedAnswers {
    record Answer<T>(T value, boolean replayed) {}

    private record StoredAnswer(String fingerprint, String answer) {}

    /** An older key is not replayed even if it is still there, since retention may have removed its result. */
    private static final String EXPIRED = "stored_at < now() - interval '7 days'";

    private final JdbcClient jdbc;
    private final Locks locks;
    private final JsonMapper json;

    KeyedAnswers(JdbcClient jdbc, Locks locks, JsonMapper json) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.json = json;
    }

    @Transactional
    <T> Answer<T> once(String route, String key, Object content, Class<T> type, Supplier<T> work) {
        String fingerprint = DigestUtils.sha256Hex(json.writeValueAsBytes(content));
        // A racing retry waits here, and then finds the winner's answer.
        locks.acquire(route + " " + key);
        Optional<StoredAnswer> stored = jdbc.sql(
                        "select fingerprint, answer from keyed_answer where route = ? and key = ? and not " + EXPIRED)
                .params(route, key)
                .query((row, number) -> new StoredAnswer(row.getString(1), row.getString(2)))
                .optional();
        if (stored.isPresent()) {
            if (!stored.get().fingerprint().equals(fingerprint)) {
                throw new ProblemException(
                        ProblemType.IDEMPOTENCY_CONFLICT,
                        "This Idempotency-Key was used on this route with another body or query. Use a new key for a new request.");
            }
            return new Answer<>(StoredForm.of(type).read(stored.get().answer()), true);
        }
        T answer = work.get();
        jdbc.sql("""
                insert into keyed_answer (route, key, fingerprint, answer) values (?, ?, ?, ?)
                on conflict (route, key) do update set fingerprint = excluded.fingerprint, answer = excluded.answer, stored_at = now()
                """)
                .params(route, key, fingerprint, StoredForm.of(type).write(answer))
                .update();
        forgetOldKeys();
        return new Answer<>(answer, false);
    }

    private void forgetOldKeys() {
        jdbc.sql("delete from keyed_answer where ctid in (select ctid from keyed_answer where " + EXPIRED
                        + " for update skip locked)")
                .update();
    }
}
