package org.headroom.platform.security;

import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;

/**
 * The settings under {@code headroom.access}, checked before anything starts.
 *
 * @param hasIssuer whether Spring is set up to check OAuth2 tokens
 * @param origins the web origins whose pages may call
 * @param hosts the host names, besides loopback's, that an open service answers to
 * @param requestsPerSecond what each caller may send, or 0 for no limit
 */
record AccessSettings(
        ApiKeys keys,
        boolean hasIssuer,
        List<String> origins,
        List<String> hosts,
        int requestsPerSecond,
        boolean allowTokensWithoutExpiry) {
    private static final String RATE = "headroom.access.requests-per-second";
    private static final int DEFAULT_RATE = 1_000;
    private static final int MAX_RATE = 1_000_000;
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/*\\s]+");

    static AccessSettings from(Environment environment) {
        Binder binder = Binder.get(environment);
        AccessSettings settings = new AccessSettings(
                ApiKeys.from(binder),
                Stream.of("issuer-uri", "jwk-set-uri", "public-key-location")
                        .anyMatch(
                                name -> !binder.bind("spring.security.oauth2.resourceserver.jwt." + name, String.class)
                                        .orElse("")
                                        .isBlank()),
                list(binder, "headroom.access.allowed-origins"),
                list(binder, "headroom.access.allowed-hosts"),
                binder.bind(RATE, Integer.class).orElse(DEFAULT_RATE),
                binder.bind("headroom.access.allow-tokens-without-expiry", Boolean.class)
                        .orElse(false));
        if (settings.requestsPerSecond < 0 || settings.requestsPerSecond > MAX_RATE) {
            throw new FailureAnalyzedException(
                    RATE + " is " + settings.requestsPerSecond + ".", "Give 1 to " + MAX_RATE + ", or 0 for no limit.");
        }
        for (String origin : settings.origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new FailureAnalyzedException(
                        "headroom.access.allowed-origins has " + origin + ", which is not one origin.",
                        "Write each like https://dashboards.example.org, with no path and no wildcard.");
            }
        }
        if (settings.isOpen()) {
            requireLoopback(environment, "server.address");
            if (environment.getProperty("management.server.port", Integer.class, -1) >= 0) {
                requireLoopback(environment, "management.server.address");
            }
        }
        return settings;
    }

    boolean isOpen() {
        return keys.isEmpty() && !hasIssuer;
    }

    private static List<String> list(Binder binder, String name) {
        return binder.bind(name, Bindable.listOf(String.class)).orElse(List.of()).stream()
                .map(it -> it.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** With no address, a server listens on all. */
    private static void requireLoopback(Environment environment, String name) {
        if (!Binder.get(environment)
                        .bind(name, InetAddress.class)
                        .map(InetAddress::isLoopbackAddress)
                        .orElse(false)
                || environment.getProperty(name, "").isBlank()) {
            throw new FailureAnalyzedException(
                    name
                            + " is not loopback, and with no API keys or OAuth2 issuer anyone who reached it could change the data.",
                    "Set a key, such as HEADROOM_ACCESS_KEYS_ADMINISTER_OPS, or spring.security.oauth2.resourceserver.jwt.issuer-uri. Or set "
                            + name + " to 127.0.0.1.");
        }
    }
}
