package org.headroom.adequacy.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Gathers rows of hourly load into a system's zones. */
public final class LoadTable {
    /**
     * One zone's load in one hour.
     *
     * @param hour Counts from 1. Every zone in the table needs every hour.
     * @param zone The zone's name. It may be left out when the system has one zone.
     * @param loadMw In MW.
     */
    public record LoadRow(int hour, @Nullable String zone, double loadMw) {
        public LoadRow {
            Quantities.requireBetween("hour", hour, 1, PowerSystem.MAX_HOURS, "Number the hours from 1.");
            Quantities.requireMw("loadMw", loadMw);
            if (zone != null) {
                Names.requireName("zone", zone);
            }
        }
    }

    /** One hour of a sheet with a column for each zone. */
    public record WideRow(int hour, Map<String, Double> loadMw) {}

    private static final Set<String> TOTALS = Set.of("total", "sum", "nyiso", "nyca");
    private static final String ONLY_ZONE = "System";

    private final @Nullable PowerSystem base;
    private final Map<String, NavigableMap<Integer, Double>> loads = new LinkedHashMap<>();

    /** With no system to start from, the table's zones make one. */
    public LoadTable(@Nullable PowerSystem base) {
        this.base = base;
    }

    public static Stream<LoadRow> rowsOf(PowerSystem system) {
        List<SystemZone> loaded =
                system.zones().stream().filter(zone -> zone.loadMw() != null).toList();
        return IntStream.range(0, system.hours())
                .boxed()
                .flatMap(hour -> loaded.stream().map(zone -> new LoadRow(hour + 1, zone.name(), zone.loadMwIn(hour))));
    }

    /** Which of a wide sheet's headings are zones: the system's own or, for a new system, all but a total. */
    public List<String> zonesAmong(List<String> headings) {
        if (base == null) {
            return headings.stream()
                    .filter(heading -> !TOTALS.contains(Names.key(heading)))
                    .toList();
        }
        return base.zones().stream().map(SystemZone::name).toList();
    }

    public void add(WideRow row) {
        row.loadMw.forEach((zone, mw) -> {
            Quantities.requireMw("loadMw" + Fields.step(zone), mw);
            add(new LoadRow(row.hour, zone, mw));
        });
    }

    public void add(LoadRow row) {
        String zone = row.zone == null ? onlyZone() : row.zone;
        if (!loads.containsKey(zone)) {
            if (base != null) {
                // A misspelt name would otherwise make a new zone, with load and no supply.
                new SystemCheck(base.zones()).requireZone("zone", zone);
            } else if (loads.size() == PowerSystem.MAX_ZONES) {
                throw new InvalidValueException(
                        "zone", "A system may have " + PowerSystem.MAX_ZONES + " zones. Check this column.");
            }
        }
        Double earlier = loads.computeIfAbsent(zone, first -> new TreeMap<>()).putIfAbsent(row.hour, row.loadMw);
        if (earlier != null && earlier != row.loadMw) {
            throw new InvalidValueException(
                    "hour", "Hour " + row.hour + " of this zone was already given, with another load. Keep one.");
        }
    }

    /** Zones that the table does not name keep their load. */
    public PowerSystem system() {
        if (loads.isEmpty()) {
            throw new InvalidValueException(
                    "", "The table has no load. Give it in MW, under loadMw or under each zone's name.");
        }
        int hours =
                loads.values().stream().mapToInt(NavigableMap::lastKey).max().orElseThrow();
        loads.forEach((zone, series) -> IntStream.rangeClosed(1, hours)
                .filter(hour -> !series.containsKey(hour))
                .findFirst()
                .ifPresent(hour -> {
                    throw new InvalidValueException(
                            "",
                            "Zone %s has no load for hour %s. Give every hour from 1 to %s."
                                    .formatted(InvalidValueException.quote(zone), hour, hours));
                }));
        if (base == null) {
            return PowerSystem.of(
                    loads.keySet().stream()
                            .map(name -> loaded(new SystemZone(name, null, null, null, null)))
                            .toList(),
                    List.of(),
                    List.of());
        }
        if (hours != base.hours()
                && (!base.profiles().isEmpty()
                        || base.zones().stream()
                                .anyMatch(zone -> zone.loadMw() != null && !loads.containsKey(zone.name())))) {
            throw new InvalidValueException(
                    "",
                    "The table has %s hours, but the load or profiles that it leaves in the system have %s. Give as many, or put the whole system."
                            .formatted(hours, base.hours()));
        }
        return base.withZones(base.zones().stream().map(this::loaded).toList(), base.maxAssistanceMw());
    }

    private SystemZone loaded(SystemZone zone) {
        NavigableMap<Integer, Double> series = loads.get(zone.name());
        return series == null
                ? zone
                : new SystemZone(
                        zone.name(),
                        List.copyOf(series.values()),
                        zone.loadMultipliers(),
                        zone.emergencyMw(),
                        zone.external());
    }

    private String onlyZone() {
        if (base != null && base.zones().size() > 1) {
            throw new InvalidValueException("zone", "The system has several zones, so each row must name one.");
        }
        return base == null ? ONLY_ZONE : base.zones().get(0).name();
    }
}
