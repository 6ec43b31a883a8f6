package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.headroom.grid.EasternTime;
import org.headroom.grid.HourTally;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.Repeats;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryHour;
import org.jspecify.annotations.Nullable;

/** Reads actual load: hourly from {@code palIntegrated}, or about every five minutes from {@code pal}. */
final class ActualLoadReader {
    /** Early files report New York City and Long Island as one. */
    private static final String MERGED_NAME = "N.Y.C._LONGIL";

    private static final Set<Zone> MERGED = Set.of(Zone.J, Zone.K);

    private final Map<Set<Zone>, NavigableMap<Instant, Double>> readings = new HashMap<>();
    private final NavigableSet<LocalDate> days = new TreeSet<>();
    private final boolean sampled;

    ActualLoadReader(boolean sampled) {
        this.sampled = sampled;
    }

    static Instant instant(LocalDateTime local, EasternTime label) {
        Instant time = local.toInstant(label.offsetAt("timeZone", local));
        MarketClock.requireInRange("timeStamp", time);
        return time;
    }

    void add(Instant time, String name, String field, @Nullable Double mw) {
        Set<Zone> area =
                Names.key(name).equals(Names.key(MERGED_NAME)) ? MERGED : Set.of(Names.parse(Zone.class, "name", name));
        Quantities.requireMw(field, mw);
        days.add(MarketClock.dayOf(time));
        if (mw != null) {
            Double earlier =
                    readings.computeIfAbsent(area, first -> new TreeMap<>()).putIfAbsent(time, mw);
            if (earlier != null && !earlier.equals(mw) && sampled) {
                throw new InvalidValueException(
                        "timeStamp",
                        "This zone has two readings at this time. If a spreadsheet dropped the seconds, send the file as NYISO published it.");
            }
            Repeats.requireAgreement(field, time, earlier, mw);
        }
    }

    NyisoFile finish(FileContent content) {
        NyisoFile kind = sampled ? NyisoFile.PAL : NyisoFile.PAL_INTEGRATED;
        kind.isConfirmedBy(content.name(), days.first());

        HourTally incomplete = new HourTally();
        HourTally merged = new HourTally();
        for (Instant hour :
                days.stream().flatMap(day -> Period.ofDay(day).hours().stream()).toList()) {
            boolean isMerged = averageMw(MERGED, hour).isPresent();
            List<OptionalDouble> areas = Stream.concat(
                            Zone.ALL.stream()
                                    .filter(zone -> !(isMerged && MERGED.contains(zone)))
                                    .map(Set::of),
                            isMerged ? Stream.of(MERGED) : Stream.empty())
                    .map(area -> averageMw(area, hour))
                    .toList();
            if (areas.stream().anyMatch(OptionalDouble::isEmpty)) {
                incomplete.add(hour);
                continue;
            }
            double statewideMw = Quantities.round(
                    areas.stream().mapToDouble(OptionalDouble::orElseThrow).sum());
            content.add(new HistoryEntry(HistoryHour.ofActualLoad(hour, statewideMw), sampled));
            if (isMerged) {
                merged.add(hour);
            }
        }
        Stream.of(
                        incomplete.warning(
                                "INCOMPLETE_HOURS",
                                "A zone's load is missing or null, so there is no statewide actual, in %s."),
                        merged.warning(
                                "MERGED_ZONES",
                                "Zones J and K come as one, " + MERGED_NAME
                                        + ", in %s. The statewide actual is still whole."))
                .flatMap(Optional::stream)
                .forEach(content::warn);
        return kind;
    }

    private OptionalDouble averageMw(Set<Zone> area, Instant hour) {
        NavigableMap<Instant, Double> series = readings.getOrDefault(area, Collections.emptyNavigableMap());
        if (sampled) {
            return TimeWeighting.hourlyAverage(series, hour);
        }
        Double mw = series.get(hour);
        return mw == null ? OptionalDouble.empty() : OptionalDouble.of(mw);
    }
}
