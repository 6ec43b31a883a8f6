package org.headroom.nyiso.layout;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.grid.EasternTime;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.nyiso.NyisoWarningCode;
import org.jspecify.annotations.Nullable;

/** Places one file's New York clock times, which NYISO labels EDT or EST in a column of their own, or not at all. */
public final class ClockTimes {
    private final FileContent content;
    private final Map<Object, Instant> previous = new HashMap<>();

    public ClockTimes(FileContent content) {
        this.content = content;
    }

    /**
     * Empty for a time that does not exist. On the day that clocks change NYISO has switched the label hours late, so then the clock wins.
     *
     * @param series whatever else identifies the row, such as its zone
     */
    public Optional<Instant> place(String field, LocalDateTime stamp, @Nullable EasternTime label, Object series) {
        LocalDateTime local = stamp.truncatedTo(ChronoUnit.SECONDS);
        List<ZoneOffset> offsets = MarketClock.ZONE.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            content.count(RowIssue.NO_SUCH_TIME, local::toString);
            return Optional.empty();
        }
        Instant time = label == null ? inOrder(field, local, offsets, series) : labelled(local, offsets, label);
        MarketClock.requireInRange(field, time);
        return Optional.of(time);
    }

    private Instant labelled(LocalDateTime local, List<ZoneOffset> offsets, EasternTime label) {
        if (label.fits(local) || Period.ofDay(local.toLocalDate()).length().toHours() == 24) {
            return local.toInstant(label.offsetAt("timeZone", local));
        }
        Instant time = local.toInstant(offsets.get(0));
        content.warn(
                NyisoWarningCode.WRONG_TIME_ZONE_LABEL,
                "The EDT or EST label does not fit the clock time in %s. The clock time was used.",
                MarketClock.hourOf(time));
        return time;
    }

    /** With no label, autumn's repeated hour can be told only from rows that run forward in time. */
    private Instant inOrder(String field, LocalDateTime local, List<ZoneOffset> offsets, Object series) {
        Instant before = previous.getOrDefault(series, Instant.MAX);
        Instant time = offsets.stream()
                .map(local::toInstant)
                .filter(instant -> offsets.size() == 1
                        || (instant.isAfter(before) && !instant.isAfter(before.plus(MarketClock.HOUR))))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidValueException(
                                field,
                                local
                                        + " comes twice in New York, and the zone's row before does not show which this is. Keep the rows in the order that they happened, or add a time zone column of EDT and EST."));
        previous.put(series, time);
        return time;
    }
}
