package org.headroom.adequacy.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Season;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.TieSeason;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.UnitSeason;
import org.jspecify.annotations.Nullable;

/** Gathers the seasons of all units, or of all ties. */
public final class SeasonTable<R extends Record, S extends Season> implements PartTable<R> {

    /**
     * A unit's figures in a run of hours. Where two runs overlap, the later row wins.
     *
     * @param unit The unit's name.
     * @param firstHour The first hour, counting the year's first as 1.
     * @param lastHour The last hour, included.
     * @param capacityMw What the unit gives in those hours when in service, in MW.
     * @param eford The share of time out that the unit tends to in those hours.
     */
    public record UnitSeasonRow(
            String unit,
            int firstHour,
            int lastHour,
            @Nullable Double capacityMw,
            @Nullable Double eford) {}

    /**
     * A tie's limits in a run of hours. Where two runs overlap, the later row wins.
     *
     * @param tie The tie's name.
     * @param firstHour The first hour, counting the year's first as 1.
     * @param lastHour The last hour, included.
     * @param forwardMw The limit on forward flow in those hours, in MW.
     * @param reverseMw The limit on flow the other way in those hours, in MW.
     */
    public record TieSeasonRow(
            String tie,
            int firstHour,
            int lastHour,
            @Nullable Double forwardMw,
            @Nullable Double reverseMw) {}

    private final SystemCheck check;
    private final String kind;
    private final Set<String> owners;
    private final Function<R, Map.Entry<String, S>> read;
    private final Function<Map<String, List<S>>, PowerSystem> replace;
    private final Map<String, List<S>> seasons = new HashMap<>();

    private SeasonTable(
            PowerSystem base,
            String kind,
            Stream<String> owners,
            Function<R, Map.Entry<String, S>> read,
            Function<Map<String, List<S>>, PowerSystem> replace) {
        this.check = new SystemCheck(base.zones());
        this.kind = kind;
        this.owners = owners.collect(Collectors.toCollection(LinkedHashSet::new));
        this.read = read;
        this.replace = replace;
    }

    public static PartTable<UnitSeasonRow> ofUnits(PowerSystem base) {
        return new SeasonTable<UnitSeasonRow, UnitSeason>(
                base,
                "unit",
                base.units().stream().map(Unit::name),
                row -> Map.entry(row.unit, new UnitSeason(row.firstHour, row.lastHour, row.capacityMw, row.eford)),
                byUnit -> base.withUnits(base.units().stream()
                        .map(unit -> unit.varying(unit.hourlyCapacityMw(), unit.hourlyEford(), byUnit.get(unit.name())))
                        .toList()));
    }

    public static PartTable<TieSeasonRow> ofTies(PowerSystem base) {
        return new SeasonTable<TieSeasonRow, TieSeason>(
                base,
                "tie",
                base.ties().stream().map(Tie::name),
                row -> Map.entry(row.tie, new TieSeason(row.firstHour, row.lastHour, row.forwardMw, row.reverseMw)),
                byTie -> base.withTies(base.ties().stream()
                        .map(tie -> tie.varying(tie.hourlyForwardMw(), tie.hourlyReverseMw(), byTie.get(tie.name())))
                        .toList()));
    }

    public static Stream<UnitSeasonRow> unitRows(PowerSystem system) {
        return system.units().stream()
                .flatMap(unit -> PowerSystem.listed(unit.seasons()).stream()
                        .map(it -> new UnitSeasonRow(
                                unit.name(), it.firstHour(), it.lastHour(), it.capacityMw(), it.eford())));
    }

    public static Stream<TieSeasonRow> tieRows(PowerSystem system) {
        return system.ties().stream()
                .flatMap(tie -> PowerSystem.listed(tie.seasons()).stream()
                        .map(it -> new TieSeasonRow(
                                tie.name(), it.firstHour(), it.lastHour(), it.forwardMw(), it.reverseMw())));
    }

    @Override
    public void add(R row) {
        Map.Entry<String, S> owned = read.apply(row);
        SystemCheck.requireKnown(kind, owned.getKey(), owners, kind);
        check.requireInYear(owned.getValue().lastHour());
        List<S> ofOwner = seasons.computeIfAbsent(owned.getKey(), first -> new ArrayList<>());
        NamedEntryTable.requireRoom(ofOwner.size(), PowerSystem.MAX_HOURS);
        ofOwner.add(owned.getValue());
    }

    @Override
    public PowerSystem system() {
        return replace.apply(seasons);
    }
}
