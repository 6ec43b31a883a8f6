package org.headroom.platform.limit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Type;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Weighs a JSON body before it is bound, whether or not it declares its length. */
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
        if (body.getHeaders().getContentLength() > (long) MAX_MEGABYTES << 20) {
            throw new ProblemException(
                    ProblemType.TOO_LARGE, "The JSON is over " + MAX_MEGABYTES + " MB. Send less at once.");
        }
        byte[] start = body.getBody().readNBytes(LargeWork.BYTES);
        if (start.length == LargeWork.BYTES) {
            LargeWork.begin();
        }
        return new Body(body.getHeaders(), new SequenceInputStream(new ByteArrayInputStream(start), body.getBody()));
    }
}
