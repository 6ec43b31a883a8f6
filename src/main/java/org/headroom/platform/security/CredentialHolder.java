package org.headroom.platform.security;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.platform.access.Caller;
import org.headroom.platform.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.jwt.Jwt;

/**
 * Whose a key or token is.
 *
 * @param role absent if a token grants none
 */
record CredentialHolder(String name, @Nullable Role role) {
    static final CredentialHolder ANYONE = new CredentialHolder(Caller.ANONYMOUS, Role.ADMINISTER);

    private static final int MAX_NAME = 200;

    /** Issuers put what they grant in one of three claims, as a list or as words. */
    static CredentialHolder of(Jwt token) {
        Set<String> granted = Stream.of("scope", "scp", "roles")
                .map(token.getClaims()::get)
                .flatMap(claim -> claim instanceof Collection<?> list
                        ? list.stream()
                        : Stream.of(String.valueOf(claim).split(" ")))
                .map(String::valueOf)
                .collect(Collectors.toSet());
        String subject = token.getSubject();
        if (subject == null
                || subject.isBlank()
                || subject.length() > MAX_NAME
                || subject.endsWith(Caller.EXAMPLE_MARK)
                || subject.chars().anyMatch(Character::isISOControl)) {
            throw new BadCredentialsException("The token does not say whose it is");
        }
        return new CredentialHolder(
                subject,
                Stream.of(Role.values())
                        .filter(role -> granted.contains("headroom." + role.label()))
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    }

    List<GrantedAuthority> authorities() {
        return AuthorityUtils.createAuthorityList(Stream.of(Role.values())
                .filter(lesser -> role != null && lesser.compareTo(role) <= 0)
                .map(Role::name)
                .toList());
    }
}
