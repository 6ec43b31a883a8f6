package org.headroom.platform.security;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.headroom.grid.Names;
import org.headroom.platform.access.Role;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.problem.RequestLog;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorityAuthorizationDecision;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** What a probe needs, and the contract and the console, which hold no stored data. */
    private static final String[] PUBLIC = {
        "/",
        "/index.html",
        "/assets/**",
        "/examples/*",
        "/webjars/uplot/**",
        "/error",
        "/actuator/health/**",
        "/swagger-ui.html",
        "/swagger-ui/**",
        "/v3/api-docs/**"
    };

    /** Runs before any bean is made, so that a refusal comes at once and starts no database. */
    @Bean
    static BeanFactoryPostProcessor checkedAccessSettings(Environment environment) {
        return beans -> AccessSettings.from(environment);
    }

    @Bean
    SecurityFilterChain access(
            HttpSecurity http,
            Environment environment,
            ObjectProvider<JwtDecoder> tokens,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes) {
        AccessSettings settings = AccessSettings.from(environment);
        // No cookie authenticates, so CSRF does not apply, and BrowserGuard covers the open service.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .addFilterBefore(new BrowserGuard(settings), CorsFilter.class)
                .cors(cors -> cors.configurationSource(allowList(settings.origins())))
                .exceptionHandling(refusals ->
                        refusals.authenticationEntryPoint(unknownCaller()).accessDeniedHandler(lackingRole()))
                .authorizeHttpRequests(requests -> {
                    RouteRoles.restricted(routes)
                            .forEach((route, role) ->
                                    requests.requestMatchers(route).hasAuthority(role.name()));
                    requests.requestMatchers(PUBLIC).permitAll().anyRequest().hasAuthority(Role.READ.name());
                });
        if (settings.requestsPerSecond() > 0) {
            http.addFilterAfter(new RateLimit(settings.requestsPerSecond()), AuthorizationFilter.class);
        }
        if (settings.isOpen()) {
            return http.anonymous(anyone -> anyone.principal(CredentialHolder.ANYONE.name())
                            .authorities(CredentialHolder.ANYONE.authorities()))
                    .build();
        }
        Credentials credentials = new Credentials(settings.keys(), settings.hasIssuer() ? tokens.getObject() : null);
        return http.oauth2ResourceServer(server -> server.bearerTokenResolver(Credentials::in)
                        .authenticationEntryPoint(unknownCaller())
                        .authenticationManagerResolver(request -> given -> {
                            CredentialHolder holder = credentials.holderOf(String.valueOf(given.getCredentials()));
                            RequestLog.madeBy(request, holder.name());
                            return UsernamePasswordAuthenticationToken.authenticated(
                                    holder.name(), null, holder.authorities());
                        }))
                .build();
    }

    /** Timing each filter costs more than the filters do. */
    @Bean
    SecurityObservationSettings unobserved() {
        return SecurityObservationSettings.noObservations();
    }

    /** Spring's default refuses the type that RFC 9068 gives access tokens. */
    @Bean
    JwtTypeValidator tokenTypes() {
        JwtTypeValidator types = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
        types.setAllowEmpty(true);
        return types;
    }

    /** Spring's default accepts a token that never expires. */
    @Bean
    JwtTimestampValidator tokenTimes(Environment environment) {
        JwtTimestampValidator times = new JwtTimestampValidator();
        times.setAllowEmptyExpiryClaim(AccessSettings.from(environment).allowTokensWithoutExpiry());
        return times;
    }

    @Bean
    RequestRejectedHandler rejectedAsProblems() {
        return (request, response, rejection) -> {
            throw rejection;
        };
    }

    private static CorsConfigurationSource allowList(List<String> origins) {
        CorsConfiguration allowed = new CorsConfiguration();
        allowed.setAllowedOrigins(origins);
        allowed.addAllowedMethod(CorsConfiguration.ALL);
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.addExposedHeader(CorsConfiguration.ALL);
        allowed.setMaxAge(Duration.ofHours(1));
        return request ->
                origins.contains(requireNonNullElse(request.getHeader(HttpHeaders.ORIGIN), "")) ? allowed : null;
    }

    private static AuthenticationEntryPoint unknownCaller() {
        return (request, response, failure) -> {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            throw new ProblemException(
                    ProblemType.UNAUTHENTICATED,
                    (Credentials.in(request) == null
                                    ? "This needs an API key or token."
                                    : "The key is not known, or the token is not valid, has expired or has no expiry.")
                            + " Send it in the header Authorization: Bearer, or in " + Credentials.KEY_HEADER + ".");
        };
    }

    private static AccessDeniedHandler lackingRole() {
        return (request, response, failure) -> {
            String needed = failure instanceof AuthorizationDeniedException denied
                            && denied.getAuthorizationResult() instanceof AuthorityAuthorizationDecision decision
                    ? Names.list(decision.getAuthorities()).toLowerCase(Locale.ROOT)
                    : Role.READ.label();
            throw new ProblemException(
                    ProblemType.FORBIDDEN, "This needs the role " + needed + ". Use a key or token that has it.");
        };
    }
}
