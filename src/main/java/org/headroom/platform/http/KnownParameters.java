package org.headroom.platform.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Notation;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.Upload;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a parameter that the route would ignore: {@code percentil=0.9} must not answer for 0.95. */
final class KnownParameters implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route) {
            Map<String, Class<?>> known = parametersOf(route);
            request.getParameterMap().forEach((name, values) -> {
                Class<?> type = known.get(name);
                if (type == null) {
                    throw refusal(
                            name,
                            "%s is not a parameter of this route, which takes %s."
                                    .formatted(InvalidValueException.quote(name), Names.list(known.keySet())));
                } else if (values.length > 1 && !Collection.class.isAssignableFrom(type)) {
                    throw refusal(name, name + " is given more than once. Give one value.");
                } else if (Stream.of(String.join(",", values).split(",", -1)).anyMatch(KnownParameters::isEmpty)) {
                    throw refusal(name, name + " has an empty value. Give one, or leave it out.");
                }
            });
        }
        return true;
    }

    /** Spring trims control characters too, and would turn what is left into null. */
    private static boolean isEmpty(String value) {
        return value.trim().isBlank();
    }

    private static ProblemException refusal(String name, String detail) {
        return new ProblemException(ProblemType.INVALID, Fault.at(Fields.step(name), detail));
    }

    private static Map<String, Class<?>> parametersOf(HandlerMethod route) {
        Map<String, Class<?>> known = new TreeMap<>(Map.of("format", String.class));
        for (MethodParameter parameter : route.getMethodParameters()) {
            Class<?> type = parameter.getParameterType();
            if (parameter.hasParameterAnnotation(RequestParam.class)) {
                known.put(parameter.getParameter().getName(), type);
            } else if (parameter.hasParameterAnnotation(ParameterObject.class)) {
                Stream.of(type.getRecordComponents()).forEach(field -> known.put(field.getName(), field.getType()));
            } else if (type == Upload.class || type == Table.class) {
                Stream.of(Notation.class.getRecordComponents())
                        .forEach(field -> known.put(field.getName(), field.getType()));
            }
        }
        return known;
    }
}
