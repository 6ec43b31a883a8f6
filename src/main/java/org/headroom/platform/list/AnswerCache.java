package org.headroom.platform.list;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps the bytes of a route's recent answers. Each request first asks the database for the state of the data, and that is
 * part of the key, so no instance can serve a stale one.
 */
public final class AnswerCache extends OncePerRequestFilter {
    private static final int MAX_ANSWER_BYTES = 2 << 20;
    private static final long MAX_BYTES = 32L << 20;

    /** About what a key and the headers can come to. */
    private static final int OVERHEAD_BYTES = 16 << 10;

    private record Key(Object inputs, List<String> accept) {}

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared
    private record Answer(String contentType, Map<String, List<String>> headers, byte[] body) {}

    private final Cache<Key, Answer> answers = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<Key, Answer>weigher((key, answer) -> answer.body.length + OVERHEAD_BYTES)
            .build();

    private final Function<HttpServletRequest, Optional<?>> inputs;

    /** The inputs are all that a request's answer depends on, its query and that state, or absent if it is not to be kept. */
    public AnswerCache(Function<HttpServletRequest, Optional<?>> inputs) {
        this.inputs = inputs;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<?> now = request.getMethod().equals("GET") ? inputs.apply(request) : Optional.empty();
        if (now.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        Key key = new Key(now.get(), Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));

        Answer cached = answers.getIfPresent(key);
        if (cached != null) {
            response.setContentType(cached.contentType);
            response.setContentLength(cached.body.length);
            cached.headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
            response.getOutputStream().write(cached.body);
            return;
        }
        CopyingResponse copying = new CopyingResponse(response, MAX_ANSWER_BYTES);
        chain.doFilter(request, copying);
        copying.body()
                .filter(body -> response.getStatus() == 200)
                .ifPresent(body -> answers.put(
                        key,
                        new Answer(
                                response.getContentType(),
                                Stream.of(
                                                ListingHeaders.NEXT_CURSOR,
                                                ListingHeaders.WARNING_COUNT,
                                                ListingHeaders.WARNING)
                                        .collect(Collectors.toMap(
                                                name -> name, name -> List.copyOf(response.getHeaders(name)))),
                                body)));
    }
}
