package org.headroom.platform.list;

import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** A sheet has room for rows alone, so the cursor and the warnings also travel as headers. */
@ControllerAdvice
public final class ListingHeaders implements ResponseBodyAdvice<Object> {
    public static final String NEXT_CURSOR = "Headroom-Next-Cursor";
    public static final String WARNING_COUNT = "Headroom-Warning-Count";
    public static final String WARNING = "Headroom-Warning";

    /** Keeps the headers within the 8 KB that servers and proxies allow. */
    private static final int MAX_WARNINGS = 8;

    private static final int MAX_WARNING_LENGTH = 450;

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return ListingConverter.class.isAssignableFrom(converter);
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType mediaType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        HttpHeaders headers = response.getHeaders();
        if (body instanceof Page<?> page && page.nextCursor() != null) {
            headers.set(NEXT_CURSOR, page.nextCursor());
        }
        if (body instanceof Listing<?> listing) {
            headers.set(WARNING_COUNT, Integer.toString(listing.warnings().size()));
            listing.warnings().stream().limit(MAX_WARNINGS).forEach(warning -> headers.add(WARNING, header(warning)));
        }
        return body;
    }

    private static String header(Warning warning) {
        String text = (warning.code() + ": " + warning.detail()).replaceAll("[^ -~]", "?");
        return text.substring(0, Math.min(text.length(), MAX_WARNING_LENGTH));
    }
}
