package org.headroom.adequacy.table;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/** Sets which zones are neighbours. Zones that the table does not name are kept, and a new name is a zone with no load yet. */
public final class ZoneTable implements PartTable<ZoneTable.ZoneRow> {

    /**
     * A zone, without its load.
     *
     * @param name The zone's name.
     * @param external Whether the zone is a neighbour. By default false.
     * @param emergencyMw Emergency supply that is always available and is not installed capacity, in MW. By default 0.
     */
    public record ZoneRow(
            String name,
            @Nullable Boolean external,
            @Nullable Double emergencyMw) {}

    private final PowerSystem base;
    private final @Nullable Double maxAssistanceMw;
    private final Map<String, SystemZone> zones = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();

    /** With no cap given, the system keeps its own for as long as it has a neighbour. */
    public ZoneTable(PowerSystem base, @Nullable Double maxAssistanceMw) {
        this.base = base;
        this.maxAssistanceMw = maxAssistanceMw;
        base.zones().forEach(zone -> zones.put(zone.name(), zone));
    }

    public static Stream<ZoneRow> rowsOf(PowerSystem system) {
        return system.zones().stream()
                .map(zone -> new ZoneRow(zone.name(), !zone.countsInIndices(), zone.emergencyMw()));
    }

    @Override
    public void add(ZoneRow row) {
        if (!named.add(row.name)) {
            throw new InvalidValueException("name", "An earlier row has this name. Use each name once.");
        } else if (!zones.containsKey(row.name)) {
            NamedEntryTable.requireRoom(zones.size(), PowerSystem.MAX_ZONES);
        }
        SystemZone old = zones.getOrDefault(row.name, new SystemZone(row.name, null, null, null, null));
        Boolean external = requireNonNullElse(row.external, false) ? true : null;
        zones.put(row.name, new SystemZone(row.name, old.loadMw(), old.loadMultipliers(), row.emergencyMw, external));
    }

    @Override
    public PowerSystem system() {
        boolean alone = zones.values().stream().allMatch(SystemZone::countsInIndices);
        return base.withZones(
                List.copyOf(zones.values()), Fields.latest(alone ? null : base.maxAssistanceMw(), maxAssistanceMw));
    }

    @Override
    public List<Warning> warnings() {
        List<String> added = zones.keySet().stream()
                .filter(name -> !base.zoneNames().contains(name))
                .toList();
        return added.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        AdequacyWarningCode.ZONE_ADDED,
                        "These zones are new, and have no load, units or ties yet: " + Names.list(added) + "."));
    }
}
