package org.headroom.platform.security;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The role that each route needs, read from its method. */
public final class RouteRoles {
    private RouteRoles() {}

    public static Role of(HandlerMethod route) {
        Needs needs = route.getMethodAnnotation(Needs.class);
        if (needs != null) {
            return needs.value();
        }
        return List.of(route.getMethod().getParameterTypes()).contains(IdempotencyKey.class) ? Role.WRITE : Role.READ;
    }

    /** Those that need more than READ. Spring answers a HEAD from the route for a GET. */
    static Map<RequestMatcher, Role> restricted(RequestMappingHandlerMapping routes) {
        Map<RequestMatcher, Role> roles = new LinkedHashMap<>();
        routes.getHandlerMethods().forEach((mapping, route) -> {
            Role role = of(route);
            if (role != Role.READ) {
                for (String path : mapping.getPatternValues()) {
                    mapping.getMethodsCondition()
                            .getMethods()
                            .forEach(method -> roles.put(
                                    PathPatternRequestMatcher.pathPattern(
                                            method == RequestMethod.GET ? null : method.asHttpMethod(), path),
                                    role));
                }
            }
        });
        return roles;
    }
}
