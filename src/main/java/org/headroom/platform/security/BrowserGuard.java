package org.headroom.platform.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages out. A browser lets any page send a POST to loopback, and lets a page whose host name comes to
 * resolve to loopback read the answers too.
 */
final class BrowserGuard extends OncePerRequestFilter {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private final AccessSettings settings;

    BrowserGuard(AccessSettings settings) {
        this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // The header itself, since a page can forge those that a proxy would add.
        String host = requireNonNullElse(request.getHeader(HttpHeaders.HOST), "localhost")
                .toLowerCase(Locale.ROOT);
        String name = host.replaceFirst(":\\d+$", "");
        if (settings.isOpen()
                && !LOOPBACK.matcher(name).matches()
                && !settings.hosts().contains(name)) {
            throw new ProblemException(
                    ProblemType.FORBIDDEN,
                    "With no API keys, Headroom answers only as localhost. Use that name, set keys, or add this one to headroom.access.allowed-hosts.");
        } else if (isForeign(request, host)) {
            throw new ProblemException(
                    ProblemType.FORBIDDEN,
                    "Pages of this origin may not call Headroom. Add it to headroom.access.allowed-origins.");
        }
        chain.doFilter(request, response);
    }

    private boolean isForeign(HttpServletRequest request, String host) {
        String site = requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "none");
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null) {
            // An image or a frame names no origin. Following a link is the user's own doing.
            return (site.equals("cross-site") || site.equals("same-site"))
                    && !("document".equals(request.getHeader("Sec-Fetch-Dest"))
                            && "?1".equals(request.getHeader("Sec-Fetch-User"))
                            && request.getMethod().equals("GET"));
        }
        // Behind a proxy the scheme differs from the page's, and the host may too.
        return !site.equals("same-origin")
                && !settings.origins().contains(origin)
                && !origin.replaceFirst("^https?://", "").equals(host);
    }
}
