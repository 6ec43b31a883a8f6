package org.headroom.adequacy.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.headroom.adequacy.store.SystemStore;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.LoadTable;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.table.PartTable;
import org.headroom.adequacy.table.ShapeTable;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Catalogue;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Table;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Stores and finds versions of systems. */
@Service
public class SystemService {
    private static final Catalogue SYSTEMS = new Catalogue("system", "GET /systems lists those stored.");

    private final SystemStore store;

    SystemService(SystemStore store) {
        this.store = store;
    }

    public SystemVersion put(String name, PowerSystem system) {
        return change(name, (before, warnings) -> system);
    }

    public SystemVersion putLoad(String name, Table<LoadTable.LoadRow> table) {
        return change(name, (before, warnings) -> {
            LoadTable load = new LoadTable(before.orElse(null));
            List<String> headings = table.file().headingsBeside("hour");
            List<String> zones = load.zonesAmong(headings);
            boolean wide = headings.size() > 1
                    && !table.file().nearlyHasColumnsOf(LoadTable.LoadRow.class, false)
                    && headings.stream().noneMatch("zone"::equalsIgnoreCase);
            Table.Reading reading =
                    wide ? table.as(LoadTable.WideRow.class, zones).forEach(load::add) : table.forEach(load::add);
            warnings.addAll(reading.warnings());
            return load.system();
        });
    }

    /** The sheet may have a column for each shape. */
    public SystemVersion putShapes(String name, Table<ShapeTable.ShapeRow> table) {
        return change(name, (before, warnings) -> {
            ShapeTable shapes = new ShapeTable(existing(name, before));
            List<String> wide = shapes.shapesAmong(table.file().headingsBeside("hour"));
            Table.Reading reading = wide.isEmpty()
                    ? table.forEach(shapes::add)
                    : table.as(ShapeTable.WideRow.class, wide).forEach(shapes::add);
            warnings.addAll(reading.warnings());
            return shapes.system();
        });
    }

    /** Replaces the part that the table holds. */
    public <R extends Record> SystemVersion putPart(
            String name, Table<R> table, Function<PowerSystem, PartTable<R>> reader) {
        return change(name, (before, warnings) -> {
            PartTable<R> part = reader.apply(existing(name, before));
            warnings.addAll(table.forEach(part::add).warnings());
            warnings.addAll(part.warnings());
            return part.system();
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

    /** The change adds to the list whatever its sender should be told. */
    public SystemVersion change(String name, BiFunction<Optional<PowerSystem>, List<Warning>, PowerSystem> change) {
        Names.requireSlug("name", name);
        List<Warning> warnings = new ArrayList<>();
        return store.put(name, before -> change.apply(before, warnings)).withWarnings(warnings);
    }

    private static PowerSystem existing(String name, Optional<PowerSystem> system) {
        return system.orElseThrow(() -> new ProblemException(
                ProblemType.NOT_FOUND,
                "There is no system " + name
                        + " yet. Put its load first, which names its zones, or put it whole as JSON."));
    }
}
