package org.headroom.adequacy.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.TieGroup;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** Gathers tie groups from one row for each of their ties. */
public final class TieGroupTable implements PartTable<TieGroupTable.TieGroupRow> {

    /**
     * One tie of a group.
     *
     * @param name The group's name.
     * @param tie The tie's name.
     * @param reversed Whether the tie's reverse flow counts as the group's forward flow. By default false.
     * @param forwardMw The most that the group's flow may be, in MW. It is the same in all the group's rows.
     * @param reverseMw The most that the group's flow may be the other way, in MW. It is the same in all the group's rows.
     */
    public record TieGroupRow(
            String name, String tie, @Nullable Boolean reversed, double forwardMw, double reverseMw) {}

    private final PowerSystem base;
    private final List<String> tieNames;
    private final Map<String, TieGroup> groups = new LinkedHashMap<>();

    public TieGroupTable(PowerSystem base) {
        this.base = base;
        this.tieNames = base.ties().stream().map(Tie::name).toList();
    }

    public static Stream<TieGroupRow> rowsOf(PowerSystem system) {
        return PowerSystem.listed(system.tieGroups()).stream()
                .flatMap(group -> group.ties().stream()
                        .map(tie -> new TieGroupRow(
                                group.name(), tie.name(), tie.reversed(), group.forwardMw(), group.reverseMw())));
    }

    @Override
    public void add(TieGroupRow row) {
        SystemCheck.requireKnown("tie", row.tie, tieNames, "tie");
        TieGroup earlier = groups.get(row.name);
        List<TieGroup.GroupedTie> ties = new ArrayList<>(earlier == null ? List.of() : earlier.ties());
        if (earlier == null) {
            NamedEntryTable.requireRoom(groups.size(), PowerSystem.MAX_GROUPS);
        } else if (earlier.forwardMw() != row.forwardMw || earlier.reverseMw() != row.reverseMw) {
            throw new InvalidValueException(
                    earlier.forwardMw() != row.forwardMw ? "forwardMw" : "reverseMw",
                    "An earlier row gives this group another limit. Give the whole group's limit in each of its rows.");
        } else if (ties.stream().anyMatch(tie -> tie.name().equals(row.tie))) {
            throw new InvalidValueException("tie", "An earlier row has this group and tie. Keep one.");
        }
        ties.add(new TieGroup.GroupedTie(row.tie, row.reversed));
        groups.put(row.name, new TieGroup(row.name, ties, row.forwardMw, row.reverseMw));
    }

    @Override
    public PowerSystem system() {
        return base.withTieGroups(List.copyOf(groups.values()));
    }
}
