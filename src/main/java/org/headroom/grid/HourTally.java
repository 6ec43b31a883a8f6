package org.headroom.grid;

import java.time.Instant;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Counts the hours that something happened in, so that one warning can speak for all of them. */
public final class HourTally {
    private final NavigableSet<Instant> hours = new TreeSet<>();

    public void add(Instant hour) {
        hours.add(hour);
    }

    public boolean isEmpty() {
        return hours.isEmpty();
    }

    /** A warning whose {@code %s} becomes the hours, or none when no hour was counted. */
    public Optional<Warning> warning(WarningCode code, String template) {
        return isEmpty() ? Optional.empty() : Optional.of(new Warning(code, template.replace("%s", toString())));
    }

    @Override
    public String toString() {
        return switch (hours.size()) {
            case 0 -> "no hours";
            case 1 -> "the hour beginning " + MarketClock.format(hours.first());
            default ->
                "%s hours, the first beginning %s and the last %s"
                        .formatted(hours.size(), MarketClock.format(hours.first()), MarketClock.format(hours.last()));
        };
    }
}
