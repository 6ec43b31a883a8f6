package org.headroom.platform.security;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.headroom.platform.access.Caller;
import org.headroom.platform.http.Routes;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/** Limits each caller's requests to the API on this instance, by a token bucket. */
final class RateLimit extends OncePerRequestFilter {

    /** A caller that has been quiet may send this many seconds' worth at once. */
    private static final int BURST_SECONDS = 10;

    private final int perSecond;
    private final LoadingCache<String, Bucket> buckets;

    RateLimit(int perSecond) {
        this.perSecond = perSecond;
        // A bucket that has been idle so long is full, like a new one.
        this.buckets = Caffeine.newBuilder()
                .expireAfterAccess(Duration.ofSeconds(BURST_SECONDS))
                .build(caller -> Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(limit -> limit.capacity((long) BURST_SECONDS * perSecond)
                                .refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getServletPath().startsWith(Routes.PREFIX)
                && !buckets.get(requireNonNullElse(Caller.name(), Caller.ANONYMOUS))
                        .tryConsume(1)) {
            // The bucket gains at least one a second.
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
            throw new ProblemException(
                    ProblemType.RATE_LIMITED,
                    "This caller is over its limit of " + perSecond
                            + " requests a second. Wait as Retry-After says, or have headroom.access.requests-per-second raised.");
        }
        chain.doFilter(request, response);
    }
}
