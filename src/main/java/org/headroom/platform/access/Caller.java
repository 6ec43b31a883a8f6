package org.headroom.platform.access;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;

/** Whoever this thread is working for, by an API key's name or a token's subject. */
public final class Caller {
    /** Everyone, where access is open. */
    public static final String ANONYMOUS = "anonymous";

    /** Ends the name on whatever is stored as example data, so that it can be told apart and removed. */
    public static final String EXAMPLE_MARK = " (example)";

    private Caller() {}

    /** Absent for the service's own work. */
    public static @Nullable String name() {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        return caller == null ? null : caller.getName();
    }

    /** The highest that a request's caller has. */
    public static Role role() {
        return requireNonNull(SecurityContextHolder.getContext().getAuthentication()).getAuthorities().stream()
                .map(granted -> Role.valueOf(requireNonNull(granted.getAuthority())))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Does work that was asked for earlier, so that what it stores bears the asker's name. */
    public static void as(@Nullable String name, Runnable work) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(
                name == null ? null : UsernamePasswordAuthenticationToken.authenticated(name, null, List.of()));
        new DelegatingSecurityContextRunnable(work, context).run();
    }
}
