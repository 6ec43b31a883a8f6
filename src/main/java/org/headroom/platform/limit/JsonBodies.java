package org.headroom.platform.limit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Type;
import java.nio.file.Files;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Checks the size of a JSON body before it is bound, whether or not it declares its length. */
@ControllerAdvice
public final class JsonBodies extends RequestBodyAdviceAdapter {
    /** For bodies that are bound whole. Rows are streamed, and have the larger limit of an upload. */
    public static final int MAX_MEGABYTES = 32;

    private record Body(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

    JsonBodies() {}

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage body,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        Spool.requireWithin(body.getHeaders().getContentLength(), MAX_MEGABYTES);
        byte[] bytes = body.getBody().readNBytes(LargeWork.BYTES);
        if (bytes.length == LargeWork.BYTES) {
            bytes = Files.readAllBytes(Spool.save(
                    new SequenceInputStream(new ByteArrayInputStream(bytes), body.getBody()), MAX_MEGABYTES));
        }
        return new Body(body.getHeaders(), new ByteArrayInputStream(bytes));
    }
}
