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
 * Limits how many large requests run at once, to as many as the heap can hold. Small requests never wait. Code calls
 * {@link #begin} where it learns the size, and the permit is released once the answer is on disk, so a slow reader holds none.
 */
@Component
public final class LargeWork extends OncePerRequestFilter {
    /** A body of this size is large. */
    static final int BYTES = 1 << 20;

    /** So is an answer of this many rows, or a clearing of this many schedules. */
    public static final int ROWS = 20_000;

    /** What the largest request may need. */
    private static final long HEAP_PER_REQUEST = 320L << 20;

    private static final int MAX_WAITING = 8;

    /** Each answer that waits for its reader takes disk space and a thread. */
    private static final int MAX_SENDING = 32;

    private static final int TIMEOUT_SECONDS = 30;

    /** Static, like the heap that it guards. */
    private static final Semaphore PERMITS =
            new Semaphore((int) Math.max(1, Math.min(64, Runtime.getRuntime().maxMemory() / HEAP_PER_REQUEST)), true);

    private static final Semaphore WAITING = new Semaphore(MAX_WAITING);

    private static final AtomicInteger SENDING = new AtomicInteger();

    /** Whether this thread's request has a permit. Absent outside a request: studies have a limit of their own. */
    private static final ThreadLocal<@Nullable Boolean> HAS_PERMIT = new ThreadLocal<>();

    LargeWork() {}

    /** Waits for a permit, unless the request has one. */
    public static void begin() {
        if (!Boolean.FALSE.equals(HAS_PERMIT.get())) {
            return;
        } else if (SENDING.get() >= MAX_SENDING || !awaitPermit()) {
            throw new ProblemException(
                    ProblemType.BUSY, "Too many large requests are running. Try again shortly, or send less at once.");
        }
        HAS_PERMIT.set(true);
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

    /** Releases the permit early, for a request that has nothing left to do but wait. */
    public static void end() {
        if (hasPermit()) {
            HAS_PERMIT.set(false);
            PERMITS.release();
        }
    }

    private static boolean awaitPermit() {
        if (!WAITING.tryAcquire()) {
            return false;
        }
        try {
            return PERMITS.tryAcquire(TIMEOUT_SECONDS, TimeUnit.SECONDS);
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
        HAS_PERMIT.set(false);
        try (SpooledResponse spooled = new SpooledResponse(response, LargeWork::hasPermit)) {
            try {
                chain.doFilter(request, spooled);
            } finally {
                end();
                HAS_PERMIT.remove();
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

    private static boolean hasPermit() {
        return Boolean.TRUE.equals(HAS_PERMIT.get());
    }
}
