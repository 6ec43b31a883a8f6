package org.headroom.adequacy.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.UnitRow;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;

/** A part with one row for each of its entries. */
public final class NamedEntryTable<R extends Record, T> implements PartTable<R> {

    private final Function<R, T> check;
    private final Function<T, String> name;
    private final int most;
    private final Function<List<T>, PowerSystem> replace;
    private final List<String> overridden;
    private final Map<String, T> byName = new LinkedHashMap<>();

    private NamedEntryTable(
            Function<R, T> check,
            Function<T, String> name,
            int most,
            Function<List<T>, PowerSystem> replace,
            List<String> overridden) {
        this.overridden = overridden;
        this.check = check;
        this.name = name;
        this.most = most;
        this.replace = replace;
    }

    /** A unit keeps the hourly and seasonal figures that the system has under its name. */
    public static PartTable<UnitRow> units(PowerSystem system) {
        SystemCheck check = new SystemCheck(system.zones());
        return keepingHourly(
                system.units(),
                UnitRow::unit,
                (unit, old) -> unit.varying(old.hourlyCapacityMw(), old.hourlyEford(), old.seasons()),
                check::check,
                Unit::name,
                PowerSystem.MAX_UNITS,
                system::withUnits);
    }

    /** A tie keeps the hourly and seasonal limits that the system has under its name, unless a JSON row gives its own. */
    public static PartTable<Tie> ties(PowerSystem system) {
        SystemCheck check = new SystemCheck(system.zones());
        return keepingHourly(
                system.ties(),
                (Tie row) -> row,
                (tie, old) -> tie.varying(
                        Fields.latest(old.hourlyForwardMw(), tie.hourlyForwardMw()),
                        Fields.latest(old.hourlyReverseMw(), tie.hourlyReverseMw()),
                        Fields.latest(old.seasons(), tie.seasons())),
                check::check,
                Tie::name,
                PowerSystem.MAX_TIES,
                system::withTies);
    }

    /** Merges each row with the stored entry of its name, and notes the changed rows that inherit something. */
    private static <R extends Record, T extends Record> PartTable<R> keepingHourly(
            List<T> stored,
            Function<R, T> read,
            BinaryOperator<T> merge,
            Consumer<T> check,
            Function<T, String> name,
            int most,
            Function<List<T>, PowerSystem> replace) {
        Map<String, T> before = stored.stream().collect(Collectors.toMap(name, entry -> entry));
        List<String> overridden = new ArrayList<>();
        return new NamedEntryTable<R, T>(
                row -> {
                    T given = read.apply(row);
                    T old = before.getOrDefault(name.apply(given), given);
                    T entry = merge.apply(given, old);
                    check.accept(entry);
                    if (!entry.equals(old) && !entry.equals(given)) {
                        overridden.add(name.apply(given));
                    }
                    return entry;
                },
                name,
                most,
                replace,
                overridden);
    }

    public static PartTable<StorageUnit> storage(PowerSystem system) {
        SystemCheck check = new SystemCheck(system.zones());
        return dispatched(row -> check.requireInternalZone("zone", row.zone()), StorageUnit::name, system::withStorage);
    }

    public static PartTable<DemandResponse> demandResponse(PowerSystem system) {
        SystemCheck check = new SystemCheck(system.zones());
        return dispatched(
                row -> check.requireInternalZone("zone", row.zone()), DemandResponse::name, system::withDemandResponse);
    }

    public static PartTable<EmergencyStep> emergencySteps(PowerSystem system) {
        return dispatched(new SystemCheck(system.zones()).stepCheck(), EmergencyStep::key, system::withEmergencySteps);
    }

    private static <T extends Record> PartTable<T> dispatched(
            Consumer<T> check, Function<T, String> name, Function<List<T>, PowerSystem> replace) {
        return new NamedEntryTable<T, T>(
                row -> {
                    check.accept(row);
                    return row;
                },
                name,
                PowerSystem.MAX_DISPATCHED,
                replace,
                List.of());
    }

    static void requireRoom(int size, int most) {
        if (size >= most) {
            throw new InvalidValueException("", "A system may have " + most + " of these, and this is past that.");
        }
    }

    @Override
    public void add(R row) {
        T entry = check.apply(row);
        requireRoom(byName.size(), most);
        if (byName.putIfAbsent(name.apply(entry), entry) != null) {
            throw new InvalidValueException("name", "An earlier row has this name. Use each name once.");
        }
    }

    @Override
    public PowerSystem system() {
        return replace.apply(List.copyOf(byName.values()));
    }

    @Override
    public List<Warning> warnings() {
        return Warning.naming(
                        AdequacyWarningCode.HOURLY_FIGURES_KEPT,
                        "changed row(s) keep their stored hourly or seasonal figures, which win in those hours",
                        overridden)
                .stream()
                .toList();
    }
}
