package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.HourRanges;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.Interval;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;

/** Net imports in a market's terms: an import is a resource with a fixed schedule, and an export is more load. */
public final class NetImports {
    /** On one bus the zone makes no difference, since imports supply no reserve. */
    private static final Zone DEFAULT_ZONE = Zone.A;

    private final NavigableMap<Instant, Map<Zone, Double>> byHour = new TreeMap<>();

    /** Some hours' imports, or none. A refusal is placed at its entry of the field. */
    public NetImports(String field, List<NetImport> imports) {
        Fields.check(field, imports, entry -> {
            Zone zone = requireNonNullElse(entry.zone(), DEFAULT_ZONE);
            if (byHour.computeIfAbsent(entry.hourBeginning(), first -> new EnumMap<>(Zone.class))
                            .put(zone, entry.mw())
                    != null) {
                throw new InvalidValueException(
                        "hourBeginning", "This hour comes twice for one zone, or with none. Add the two up.");
            }
        });
    }

    /** If any hour has imports, a missing one is far more likely a mistake than a zero. */
    public void requireEveryHourOrNone(String field, Period period) {
        List<Instant> missing = period.hours().stream()
                .filter(hour -> !byHour.containsKey(hour))
                .toList();
        if (!byHour.isEmpty() && !missing.isEmpty()) {
            throw new InvalidValueException(
                    field,
                    "There are no net imports for %s. Give every hour, even if it is 0."
                            .formatted(HourRanges.describe(missing)));
        }
    }

    List<Resource> resources(List<Interval> hours) {
        return importingZones(hours).stream()
                .map(zone -> ResourceChange.none(nameIn(zone))
                        .withFixedSchedule()
                        .applyTo(Resource.of(nameIn(zone), zone, null, 0)))
                .toList();
    }

    Interval addTo(Interval hour) {
        Map<Zone, Double> loadMw = new TreeMap<>(hour.loadMw());
        List<ResourceChange> changes = new ArrayList<>();
        in(hour).forEach((zone, mw) -> {
            if (mw > 0) {
                changes.add(ResourceChange.none(nameIn(zone)).withLimits(mw, mw));
            } else if (mw < 0) {
                loadMw.merge(zone, -mw, Double::sum);
            }
        });
        return hour.withLoad(loadMw).withChanges(changes);
    }

    private List<Zone> importingZones(List<Interval> hours) {
        return Zone.ALL.stream()
                .filter(zone -> hours.stream().anyMatch(hour -> in(hour).getOrDefault(zone, 0.0) > 0))
                .toList();
    }

    private Map<Zone, Double> in(Interval hour) {
        return byHour.getOrDefault(hour.start(), Map.of());
    }

    private static String nameIn(Zone zone) {
        return "Net imports into " + zone;
    }
}
