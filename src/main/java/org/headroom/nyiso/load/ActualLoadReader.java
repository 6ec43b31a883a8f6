package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.EasternTime;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Zone;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.ClockTimes;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.ZonalLoad;
import org.jspecify.annotations.Nullable;

/** Reads actual load with a row for each zone: hourly from {@code palIntegrated}, or about every five minutes from {@code pal}. */
final class ActualLoadReader {
    private static final String MERGED_NAME = "N.Y.C._LONGIL";

    private final FileContent content;
    private final ClockTimes times;
    private final ZonalLoad load;
    private final Map<String, Set<Zone>> areas = new HashMap<>();

    ActualLoadReader(FileContent content, boolean sampled) {
        this.content = content;
        this.times = new ClockTimes(content);
        this.load = new ZonalLoad(HistoryField.ACTUAL_MW, sampled);
    }

    void add(LocalDateTime stamp, EasternTime label, String name, @Nullable Double mw) {
        Set<Zone> area = areas.computeIfAbsent(name, ActualLoadReader::area);
        times.place("timeStamp", stamp, label, area).ifPresent(time -> load.add("timeStamp", time, area, mw));
    }

    private static Set<Zone> area(String name) {
        return Names.key(name).equals(Names.key(MERGED_NAME))
                ? ZonalLoad.CITY_AND_ISLAND
                : Set.of(Names.parse(Zone.class, "name", name));
    }

    boolean isHourly() {
        return load.isHourly();
    }

    NyisoFile finish(NyisoFile kind) {
        List<Instant> hours = load.hoursOfItsDays();
        if (!hours.isEmpty()) {
            kind.isConfirmedBy(content.name(), MarketClock.dayOf(hours.get(0)));
        }
        load.addTo(content.history(), hours);
        hours.stream()
                .filter(load::hasMergedZones)
                .forEach(hour -> content.warn(
                        NyisoWarningCode.MERGED_ZONES,
                        "Zones J and K come as one, " + MERGED_NAME + ", in %s. The statewide actual is still whole.",
                        hour));
        return kind;
    }
}
