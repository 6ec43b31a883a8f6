package org.headroom.platform.problem;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.headroom.grid.Names;
import org.headroom.platform.access.Caller;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** The outermost filter. It gives each request an id, answers a filter's refusal with a problem, and logs the outcome. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
public final class RequestLog extends OncePerRequestFilter {
    /** The name under which a log line carries the id of its request, or of its study. */
    public static final String ID = "requestId";

    private static final String HEADER = "X-Request-Id";
    private static final String CALLER = RequestLog.class.getName() + ".caller";
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);

    private final HandlerExceptionResolver problems;

    RequestLog(@Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.problems = problems;
    }

    public static void madeBy(HttpServletRequest request, String caller) {
        request.setAttribute(CALLER, caller);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String given = request.getHeader(HEADER);
        String id = given != null && Names.isSlug(given)
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        response.setHeader(HEADER, id);
        long start = System.nanoTime();
        MDC.put(ID, id);
        try {
            chain.doFilter(request, response);
        } catch (RuntimeException failure) {
            if (response.isCommitted() || problems.resolveException(request, response, null, failure) == null) {
                throw failure;
            }
        } finally {
            // Neither headers nor the query are logged, so no key can be.
            LOG.atLevel(request.getMethod().equals("GET") && response.getStatus() < 400 ? Level.DEBUG : Level.INFO)
                    .log(
                            "{} {} by {}: {} in {} ms",
                            request.getMethod(),
                            request.getRequestURI(),
                            requireNonNullElse(request.getAttribute(CALLER), Caller.ANONYMOUS),
                            response.getStatus(),
                            (System.nanoTime() - start) / 1_000_000);
            MDC.remove(ID);
        }
    }
}
