package org.headroom.uncertainty.quality;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.headroom.grid.HourRanges;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;

/** Puts findings into words, as one warning for each fault and component. */
public final class Findings {
    private Findings() {}

    public static List<Warning> warnings(Collection<Finding> findings) {
        Map<List<?>, List<Finding>> groups = findings.stream()
                .sorted(Comparator.comparing(Finding::fault).thenComparing(Finding::key))
                .collect(Collectors.groupingBy(
                        finding -> List.of(finding.fault(), finding.key().component()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.values().stream()
                .map(group -> new Warning(group.get(0).fault(), describe(group)))
                .toList();
    }

    /** For findings of one fault and component, in time order. */
    private static String describe(List<Finding> group) {
        Finding first = group.get(0);
        List<Zone> zones = group.stream()
                .map(Finding::zone)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        String subject = first.key().component() + " "
                + Names.list(group.stream().map(Finding::field).distinct().toList())
                + (zones.isEmpty() || zones.equals(Zone.ALL) ? "" : " in zone " + Names.list(zones));
        String hours = HourRanges.describe(
                group.stream().map(finding -> finding.key().hour()).distinct().toList());
        return first.fault().describe(subject) + " in " + hours + "."
                + switch (first.fault().effect()) {
                    case GAP -> "";
                    case LEFT_OUT ->
                        first.fault() == DataFault.INCOMPLETE_HOURS
                                ? ""
                                : " Such values are left out. Post the right ones.";
                    case SUSPECT ->
                        " The first is %s MW. Such values are kept and used, so check them."
                                .formatted(Quantities.plain(requireNonNull(first.mw())));
                };
    }
}
