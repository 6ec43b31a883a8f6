package org.headroom.platform.table;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.platform.limit.Spool;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives a route its {@link Upload} or {@link Table}, from the raw body or the multipart part named {@code file}. */
@Configuration(proxyBeanMethods = false)
class UploadResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Upload.class || parameter.getParameterType() == Table.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        Upload upload = receive(request);

        if (parameter.getParameterType() == Upload.class) {
            return upload;
        }
        return new Table<>(
                upload,
                ResolvableType.forMethodParameter(parameter)
                        .getGeneric(0)
                        .toClass()
                        .asSubclass(Record.class));
    }

    private static Upload receive(NativeWebRequest request) throws IOException {
        Notation notation = notation(request);
        HttpServletRequest http = requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        Spool.requireWithin(http.getContentLengthLong(), Upload.MAX_MEGABYTES);
        MultipartRequest multipart = request.getNativeRequest(MultipartRequest.class);
        if (multipart == null) {
            return new Upload(
                    Spool.save(http.getInputStream(), Upload.MAX_MEGABYTES),
                    null,
                    isJson(http.getContentType()),
                    notation);
        }
        List<MultipartFile> files = multipart.getFiles("file");
        if (files.size() != 1 || multipart.getMultiFileMap().size() != 1) {
            throw new ProblemException(ProblemType.UNREADABLE, "Send exactly one file, as the part named 'file'.");
        }
        MultipartFile file = files.get(0);
        try (InputStream in = file.getInputStream()) {
            return new Upload(
                    Spool.save(in, Upload.MAX_MEGABYTES),
                    file.getOriginalFilename(),
                    isJson(file.getContentType()),
                    notation);
        }
    }

    private static boolean isJson(@Nullable String contentType) {
        return contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith(MediaType.APPLICATION_JSON_VALUE);
    }

    private static Notation notation(NativeWebRequest request) {
        return new Notation(
                choice(request, "dateOrder", Notation.DateOrder.class),
                choice(request, "decimalMark", Notation.DecimalMark.class),
                zone(request.getParameter("timeZone")));
    }

    private static <E> @Nullable E choice(NativeWebRequest request, String name, Class<E> type) {
        String text = request.getParameter(name);
        return text == null ? null : Names.parse(type, name, text);
    }

    private static @Nullable ZoneId zone(@Nullable String text) {
        try {
            return text == null ? null : ZoneId.of(text.replace(' ', '+'));
        } catch (DateTimeException e) {
            throw new InvalidValueException(
                    "timeZone", "timeZone is not a known zone. Use a name such as UTC or America/New_York.");
        }
    }
}
