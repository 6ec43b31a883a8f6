package org.headroom.examples.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.headroom.platform.access.Caller;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Marks the name of a caller that sends the header, and so all that its request stores. It runs after the checks on access. */
@Component
final class ExampleMarking extends OncePerRequestFilter {
    private static final String HEADER = "Headroom-Example";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        if (caller != null && "true".equals(request.getHeader(HEADER))) {
            // Spring Security clears the context when the request ends.
            SecurityContext marked = SecurityContextHolder.createEmptyContext();
            marked.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                    caller.getName() + Caller.EXAMPLE_MARK, null, caller.getAuthorities()));
            SecurityContextHolder.setContext(marked);
        }
        chain.doFilter(request, response);
    }
}
