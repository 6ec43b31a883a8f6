package org.headroom.platform.study;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Prefer header of RFC 7240. As that says, a preference that is not understood is ignored. */
public final class Prefer {
    public static final String HEADER = "Prefer";

    private static final long MAX_WAIT_SECONDS = 600;
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d{1,18})");

    private Prefer() {}

    static Duration waitIn(@Nullable String header) {
        Matcher wait = WAIT.matcher(requireNonNullElse(header, ""));
        return Duration.ofSeconds(wait.find() ? Math.min(MAX_WAIT_SECONDS, Long.parseLong(wait.group(1))) : 0);
    }
}
