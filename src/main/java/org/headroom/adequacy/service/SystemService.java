package org.headroom.adequacy.service;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.headroom.adequacy.store.SystemStore;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.LoadTable;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.UnitRow;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.platform.problem.Catalogue;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Table;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Stores and finds versions of systems. */
@Service
public class SystemService {
    private static final Catalogue SYSTEMS = new Catalogue("system", "/systems");

    private final SystemStore store;

    SystemService(SystemStore store) {
        this.store = store;
    }

    public SystemVersion put(String name, PowerSystem system) {
        return change(name, before -> system);
    }

    public SystemVersion putLoad(String name, Table<LoadTable.LoadRow> table) {
        return change(name, before -> {
            LoadTable load = new LoadTable(before.orElse(null));
            table.forEach(load::add);
            return load.system();
        });
    }

    public SystemVersion putUnits(String name, Table<UnitRow> table) {
        return change(name, before -> {
            PowerSystem system = existing(name, before);
            return system.withUnits(distinct(
                    table, UnitRow::unit, Unit::name, new SystemCheck(system.zones())::check, PowerSystem.MAX_UNITS));
        });
    }

    public SystemVersion putTies(String name, Table<Tie> table) {
        return change(name, before -> {
            PowerSystem system = existing(name, before);
            return system.withTies(distinct(
                    table, tie -> tie, Tie::name, new SystemCheck(system.zones())::check, PowerSystem.MAX_TIES));
        });
    }

    public PowerSystem get(String name, @Nullable Integer version) {
        return load(stored(name, version));
    }

    public SystemVersion stored(String name, @Nullable Integer version) {
        return store.find(name, version).orElseThrow(() -> SYSTEMS.notFound(name, version));
    }

    /** The version that the field {@code system} of a request names. */
    public SystemVersion named(String name, @Nullable Integer version) {
        return store.find(name, version).orElseThrow(() -> SYSTEMS.unknown("system", name, version));
    }

    public PowerSystem load(SystemVersion version) {
        return store.load(version);
    }

    public List<SystemVersion> all() {
        return store.all();
    }

    private SystemVersion change(String name, Function<Optional<PowerSystem>, PowerSystem> change) {
        Names.requireSlug("name", name);
        return store.put(name, change);
    }

    /** Checks each row as it is read, so that a fault is placed in the file and not in the system made from it. */
    private static <R extends Record, T> List<T> distinct(
            Table<R> table, Function<R, T> fromRow, Function<T, String> name, Consumer<T> check, int most) {
        Map<String, T> entries = new LinkedHashMap<>();
        table.forEach(row -> {
            T entry = fromRow.apply(row);
            check.accept(entry);
            if (entries.size() == most) {
                throw new InvalidValueException("", "A system may have " + most + " of these, and this is past that.");
            } else if (entries.putIfAbsent(name.apply(entry), entry) != null) {
                throw new InvalidValueException("name", "An earlier row has this name. Use each name once.");
            }
        });
        return List.copyOf(entries.values());
    }

    private static PowerSystem existing(String name, Optional<PowerSystem> system) {
        return system.orElseThrow(() -> new ProblemException(
                ProblemType.NOT_FOUND,
                "There is no system " + name
                        + " yet. Put its load first, which names its zones, or put it whole as JSON."));
    }
}
