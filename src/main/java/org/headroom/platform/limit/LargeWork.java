package org.headroom.platform.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Requests that turn out to be large take turns, as many at once as the heap has room for. Others never wait. Code calls
 * {@link #begin} where it learns the size, and the turn ends once the answer is on disk, so a slow reader holds none.
 */
@Component
public final class LargeWork extends OncePerRequestFilter {
    /** A body of this size is large. */
    static final int BYTES = 1 << 20;

    /** So is an answer of this many rows, or a clearing of this many schedules. */
    public static final int ROWS = 20_000;

    /** What the largest request may need. */
    private static final long HEAP_EACH = 320L << 20;

    private static final int MAX_WAITING = 8;

    /** Each answer that waits for its reader takes disk space and a thread. */
    private static final int MAX_SENDING = 32;

    private static final int PATIENCE_SECONDS = 30;

    /** Static, like the heap that it guards. */
    private static final Semaphore TURNS =
            new Semaphore((int) Math.max(1, Math.min(64, Runtime.getRuntime().maxMemory() / HEAP_EACH)), true);

    private static final Semaphore WAITING = new Semaphore(MAX_WAITING);

    private static final AtomicInteger SENDING = new AtomicInteger();

    /** Whether this thread's request has a turn. Absent outside a request: studies have a limit of their own. */
    private static final ThreadLocal<@Nullable Boolean> HAS_TURN = new ThreadLocal<>();

    LargeWork() {}

    /** Waits for a turn, unless the request has one. */
    public static void begin() {
        if (!Boolean.FALSE.equals(HAS_TURN.get())) {
            return;
        } else if (SENDING.get() >= MAX_SENDING || !awaitTurn()) {
            throw new ProblemException(
                    ProblemType.BUSY, "Too many large requests are running. Try again shortly, or send less at once.");
        }
        HAS_TURN.set(true);
    }

    /** For a body or a stored document that is about to be read into objects. */
    public static void beginIfLong(long bytes) {
        if (bytes >= BYTES) {
            begin();
        }
    }

    /** For a clearing that is about to be solved or loaded. */
    public static void beginIfMany(int rows) {
        if (rows >= ROWS) {
            begin();
        }
    }

    /** Gives the turn up early, for a request that has nothing left to do but wait. */
    public static void end() {
        if (hasTurn()) {
            HAS_TURN.set(false);
            TURNS.release();
        }
    }

    private static boolean awaitTurn() {
        if (!WAITING.tryAcquire()) {
            return false;
        }
        try {
            return TURNS.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            WAITING.release();
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        HAS_TURN.set(false);
        try (SpooledResponse spooled = new SpooledResponse(response, LargeWork::hasTurn)) {
            try {
                chain.doFilter(request, spooled);
            } finally {
                end();
                HAS_TURN.remove();
            }
            if (spooled.hasSpooled()) {
                send(spooled);
            }
        }
    }

    private static void send(SpooledResponse spooled) throws IOException {
        SENDING.incrementAndGet();
        try {
            spooled.send();
        } finally {
            SENDING.decrementAndGet();
        }
    }

    private static boolean hasTurn() {
        return Boolean.TRUE.equals(HAS_TURN.get());
    }
}
