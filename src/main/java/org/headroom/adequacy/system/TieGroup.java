package org.headroom.adequacy.system;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the sum of several ties' flows, which holds beside their own limits.
 *
 * @param name Unique among the groups.
 * @param ties The ties whose flows are added up.
 * @param forwardMw The most that the sum may be, in MW.
 * @param reverseMw The most that the sum may be the other way, in MW.
 */
public record TieGroup(String name, List<GroupedTie> ties, double forwardMw, double reverseMw) {

    /**
     * One tie of a group.
     *
     * @param name The tie's name.
     * @param reversed Whether the tie's reverse flow counts as the group's forward flow. By default false.
     */
    public record GroupedTie(String name, @Nullable Boolean reversed) {}

    public TieGroup {
        Names.requireName("name", name);
        Quantities.requireMw("forwardMw", forwardMw);
        Quantities.requireMw("reverseMw", reverseMw);
        Names.requireDistinct("ties", ties, GroupedTie::name);
        if (ties.isEmpty()) {
            throw new InvalidValueException("ties", "A group needs at least one tie. Name one.");
        }
        ties = List.copyOf(ties);
    }

    /** The grouped ties that join the same two zones as another tie. Their flows have to be told apart. */
    public static List<Tie> parallelTies(List<TieGroup> groups, List<Tie> all) {
        Set<String> grouped = groups.stream()
                .flatMap(group -> group.ties.stream())
                .map(GroupedTie::name)
                .collect(Collectors.toSet());
        Map<Set<String>, Long> byEnds =
                all.stream().collect(Collectors.groupingBy(tie -> Set.of(tie.from(), tie.to()), Collectors.counting()));
        return all.stream()
                .filter(tie ->
                        grouped.contains(tie.name()) && byEnds.getOrDefault(Set.of(tie.from(), tie.to()), 0L) > 1)
                .toList();
    }
}
