package org.headroom.platform.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;

/** Finds a request's key or token, and whose it is. */
record Credentials(ApiKeys keys, @Nullable JwtDecoder tokens) {
    static final String KEY_HEADER = "X-API-Key";

    private static final String BEARER = "Bearer ";

    /** Never from the query, which proxies log. */
    static @Nullable String in(HttpServletRequest request) {
        String authorization = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        String given = authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? authorization.substring(BEARER.length())
                : request.getHeader(KEY_HEADER);
        return given == null || given.isBlank() ? null : given.strip();
    }

    CredentialHolder holderOf(String given) {
        return keys.holderOf(given).orElseGet(() -> CredentialHolder.of(decode(given)));
    }

    private Jwt decode(String token) {
        if (tokens == null) {
            throw new BadCredentialsException("No such key");
        }
        try {
            return tokens.decode(token);
        } catch (BadJwtException refused) {
            throw new BadCredentialsException("No such key, and not a valid token");
        } catch (JwtException | JwtDecoderInitializationException unreachable) {
            ProblemException problem = new ProblemException(
                    ProblemType.UNAVAILABLE, "The token's issuer cannot be reached. Try again shortly.");
            problem.initCause(unreachable);
            throw problem;
        }
    }
}
