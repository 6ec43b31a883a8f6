package org.headroom.uncertainty.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;

/** The history that one request or file brings. Within it there is no "later", so values for one hour must agree. */
public final class HistoryBatch {
    private record Value(ComponentHour key, HistoryField field) {}

    private final HourlyTable<HistoryEntry> entries = new HourlyTable<>();
    private final Set<Value> conflicts = new LinkedHashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<ComponentHour> impossible = new TreeSet<>();

    public void add(HistoryHour hour) {
        add(new HistoryEntry(hour, false));
    }

    public void add(HistoryEntry entry) {
        ComponentHour key = entry.values().key();
        entries.merge(key, entry, (earlier, later) -> {
            HistoryField.ALL.stream()
                    .filter(field -> earlier.contradicts(later, field))
                    .forEach(field -> conflicts.add(new Value(key, field)));
            return earlier.revisedBy(later);
        });
        if (!entry.values().usable().equals(entry.values())) {
            impossible.add(key);
        }
    }

    /** For a fault that was found before its hour became an entry, or that kept it from becoming one. */
    public void note(Finding finding) {
        findings.add(finding);
    }

    /** Leaves out the values that break the rules, and gives all the findings that are new since the last call. */
    public List<Finding> screen() {
        conflicts.forEach(value -> leaveOut(value.key, value.field, DataFault.CONFLICTING_VALUES));
        for (ComponentHour key : impossible) {
            for (HistoryField field : HistoryField.SERIES) {
                HistoryEntry entry = entries.get(key);
                DataFault fault = entry == null ? null : entry.values().impossibility(field);
                if (fault != null) {
                    leaveOut(key, field, fault);
                }
            }
        }
        List<Finding> found = List.copyOf(findings);
        conflicts.clear();
        impossible.clear();
        findings.clear();
        return found;
    }

    private void leaveOut(ComponentHour key, HistoryField field, DataFault fault) {
        HistoryEntry entry = requireNonNull(entries.get(key));
        findings.add(entry.values().finding(field, fault));
        HistoryEntry rest = entry.without(field);
        if (rest.values().hasNoValue()) {
            entries.remove(key);
        } else {
            entries.put(key, rest);
        }
    }

    public HourlyTable<HistoryEntry> entries() {
        return entries;
    }
}
