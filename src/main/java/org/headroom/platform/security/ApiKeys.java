package org.headroom.platform.security;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.headroom.grid.Names;
import org.headroom.platform.access.Caller;
import org.headroom.platform.access.Role;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** The keys in {@code headroom.access.keys.<role>.<name>}. Only their digests are kept, and no message quotes a setting. */
final class ApiKeys {
    private static final String SETTING = "headroom.access.keys";
    private static final Pattern KEY = Pattern.compile("[!-~]{20,200}");

    /** Looking up a digest takes no longer for a guess that starts well. */
    private final Map<String, CredentialHolder> byDigest = new HashMap<>();

    private ApiKeys() {}

    static ApiKeys from(Binder binder) {
        Map<String, String> settings;
        try {
            settings = binder.bind(SETTING, Bindable.mapOf(String.class, String.class))
                    .orElse(Map.of());
        } catch (BindException quotesTheKey) {
            throw misnamed();
        }
        ApiKeys keys = new ApiKeys();
        settings.forEach(keys::add);
        return keys;
    }

    private void add(String setting, String key) {
        String[] parts = setting.toLowerCase(Locale.ROOT).split("\\.", 2);
        Role role = Stream.of(Role.values())
                .filter(it -> it.label().equals(parts[0]))
                .findFirst()
                .orElseThrow(ApiKeys::misnamed);
        if (parts.length < 2 || !Names.isSlug(parts[1]) || parts[1].equals(Caller.ANONYMOUS)) {
            throw misnamed();
        } else if (!KEY.matcher(key.strip()).matches()) {
            throw new FailureAnalyzedException(
                    "The API key named " + parts[1] + " is not 20 to 200 ASCII characters without spaces.",
                    "Make one with: openssl rand -hex 24");
        } else if (byDigest.put(DigestUtils.sha256Hex(key.strip()), new CredentialHolder(parts[1], role)) != null) {
            throw new FailureAnalyzedException(
                    "The API key named " + parts[1] + " is set twice.", "Give each name a key of its own.");
        }
    }

    private static FailureAnalyzedException misnamed() {
        return new FailureAnalyzedException(
                "A setting under " + SETTING + " lacks its role or its name.",
                "Write each as " + SETTING + ".<role>.<name>, where the role is read, write or administer.");
    }

    boolean isEmpty() {
        return byDigest.isEmpty();
    }

    Optional<CredentialHolder> holderOf(String key) {
        return Optional.ofNullable(byDigest.get(DigestUtils.sha256Hex(key)));
    }
}
