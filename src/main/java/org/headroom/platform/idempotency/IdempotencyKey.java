package org.headroom.platform.idempotency;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.headroom.platform.access.Caller;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;

/** A request's key, which may be absent. A storing route takes one as a parameter and does its work in {@link #once}. */
public final class IdempotencyKey {
    public static final String HEADER = "Idempotency-Key";
    public static final int MAX_LENGTH = 255;

    private final KeyedAnswers answers;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final @Nullable String key;

    IdempotencyKey(KeyedAnswers answers, HttpServletRequest request, HttpServletResponse response) {
        this.answers = answers;
        this.request = request;
        this.response = response;
        this.key = request.getHeader(HEADER);
        if (key != null && (key.isBlank() || key.length() > MAX_LENGTH)) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    HEADER + " must have 1 to " + MAX_LENGTH + " characters. A UUID does well.");
        }
    }

    /**
     * Does the work, unless this key has done it before.
     *
     * @param body whatever tells this request from another, written as JSON: the bound body, or a file's digest
     * @param type the answer's type, which is kept as JSON for retries
     */
    public <T> T once(Supplier<Object> body, Class<T> type, Supplier<T> work) {
        if (key == null) {
            return work.get();
        }
        // Two callers may pick the same key, and must not get each other's answers.
        String caller = requireNonNullElse(Caller.name(), Caller.ANONYMOUS);
        String route = request.getMethod() + " " + request.getRequestURI()
                + (caller.equals(Caller.ANONYMOUS) ? "" : " by " + caller);
        List<Object> content = List.of(requireNonNullElse(request.getQueryString(), ""), body.get());
        KeyedAnswers.Answer<T> answer = answers.once(route, key, content, type, work);
        if (answer.replayed()) {
            response.setHeader("Idempotency-Replayed", "true");
        }
        return answer.value();
    }

    /** Like {@link #once}, for a large result that is stored anyway: only its id is kept, and a retry fetches it again. */
    public <T> T onceById(Supplier<Object> body, Supplier<T> work, Function<T, UUID> idOf, Function<UUID, T> fetch) {
        List<T> made = new ArrayList<>();
        UUID id = once(body, UUID.class, () -> {
            made.add(work.get());
            return idOf.apply(made.get(0));
        });
        return made.isEmpty() ? fetch.apply(id) : made.get(0);
    }
}
