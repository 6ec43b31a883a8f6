package org.headroom.uncertainty.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.ZonalMw;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/** The history that one request or file brings. Within it there is no "later", so values for one hour and place must agree. */
public final class HistoryBatch {
    /** Thirty years of load's day-ahead forecast and actual, which fit a 512 MB heap. */
    public static final int MAX_ZONAL_VALUES = 530_000;

    /** The zone is absent for the state. */
    private record Value(
            ComponentHour key, HistoryField field, @Nullable Zone zone) {}

    private final HourlyTable<HistoryEntry> entries = new HourlyTable<>();
    private final Map<Value, DataFault> faulty = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<ComponentHour> summed = new HashSet<>();
    private int zonalValues;
    private boolean hasZonalRows;

    public void add(HistoryHour row) {
        hasZonalRows |= row.zone() != null;
        for (HistoryField field : HistoryField.SERIES) {
            DataFault impossibility = row.impossibility(field);
            if (impossibility != null) {
                faulty.put(new Value(row.key(), field, row.zone()), impossibility);
            }
        }
        add(HistoryEntry.of(row));
    }

    /** An entry whose values are each possible. */
    public void add(HistoryEntry entry) {
        HistoryEntry earlier = entries.get(entry.key());
        HistoryEntry joined = earlier == null ? entry : earlier.joinedWith(entry);
        if (earlier != null) {
            HistoryField.ALL.forEach(field -> findConflicts(earlier, entry, field));
        }
        entries.put(entry.key(), joined);
        HourlyTable.requireRoomFor(entries.size());
        zonalValues += joined.zonal().fields().size()
                - (earlier == null ? 0 : earlier.zonal().fields().size());
        if (zonalValues > MAX_ZONAL_VALUES) {
            throw new InvalidValueException(
                    "",
                    "One request may hold " + MAX_ZONAL_VALUES
                            + " zonal values, counting one for each hour, component and field, and this is past that. Split it.");
        }
    }

    private void findConflicts(HistoryEntry earlier, HistoryEntry later, HistoryField field) {
        // An average of readings is expected to differ from an hourly figure.
        if (field == HistoryField.ACTUAL_MW && earlier.actualSampled() != later.actualSampled()) {
            return;
        }
        if (Fields.conflict(field.of(earlier.statewide()), field.of(later.statewide()))) {
            faulty.put(new Value(later.key(), field, null), DataFault.CONFLICTING_VALUES);
            return;
        }
        ZonalMw first = earlier.zonal().get(field);
        ZonalMw second = later.zonal().get(field);
        for (Zone zone : second.isEmpty() ? List.<Zone>of() : Zone.ALL) {
            if (Fields.conflict(first.get(zone), second.get(zone))) {
                faulty.put(new Value(later.key(), field, zone), DataFault.CONFLICTING_VALUES);
            }
        }
    }

    /** For a fault that was found before its hour became an entry, or that kept it from becoming one. */
    public void note(Finding finding) {
        findings.add(finding);
    }

    /** Leaves out the values that break the rules, and gives all the findings that are new since the last call. */
    public List<Finding> screen() {
        faulty.forEach(this::leaveOut);
        faulty.clear();
        if (zonalValues > 0) {
            screenZonalLoad();
        }
        List<Finding> found = List.copyOf(findings);
        findings.clear();
        return found;
    }

    private void screenZonalLoad() {
        NavigableMap<Instant, ZonalMw> actuals = new TreeMap<>();
        for (HistoryEntry entry : List.copyOf(entries.values())) {
            if (entry.key().component() == Component.NET_LOAD && !entry.zonal().isEmpty()) {
                HistoryEntry whole = entry.withStatewideLoad();
                if (!whole.equals(entry)) {
                    entries.put(entry.key(), whole);
                    if (entry.statewide().hasNoValue()) {
                        summed.add(entry.key());
                    }
                }
                if (whole.statewide().actualMw() != null
                        && !entry.zonal().get(HistoryField.ACTUAL_MW).isEmpty()) {
                    actuals.put(entry.key().hour(), entry.zonal().get(HistoryField.ACTUAL_MW));
                }
            }
        }
        for (Period period : Period.runsOf(actuals.keySet())) {
            List<Instant> hours = period.hours();
            for (int[] run :
                    QualityRules.frozenRuns(hours.stream().map(actuals::get).toList())) {
                hours.subList(run[0] + 1, run[1])
                        .forEach(hour -> leaveOut(
                                new Value(new ComponentHour(hour, Component.NET_LOAD), HistoryField.ACTUAL_MW, null),
                                DataFault.FROZEN_ZONES));
            }
        }
    }

    /** A statewide value that is conflicting or frozen takes its zones' values with it. An impossible one does not. */
    private void leaveOut(Value value, DataFault fault) {
        HistoryEntry entry = entries.get(value.key);
        if (entry == null || value.field.of(entry.row(value.zone)) == null) {
            return;
        }
        HistoryHour row = entry.row(value.zone);
        HistoryEntry rest;
        if (fault != DataFault.CONFLICTING_VALUES
                && fault != DataFault.FROZEN_ZONES
                && row.impossibility(value.field) == null) {
            return;
        } else if (value.zone != null) {
            ZonalMw others = entry.zonal().get(value.field).without(value.zone);
            rest = new HistoryEntry(entry.statewide(), entry.zonal().with(value.field, others), entry.actualSampled());
        } else if (row.impossibility(value.field) != null) {
            rest = new HistoryEntry(row.with(value.field, null), entry.zonal(), entry.actualSampled());
        } else {
            rest = entry.without(value.field);
        }
        findings.add(row.finding(value.field, fault));
        if (rest.hasNoValue()) {
            entries.remove(value.key);
        } else {
            entries.put(value.key, rest);
        }
    }

    public HourlyTable<HistoryEntry> entries() {
        return entries;
    }

    /** Whether an entry's statewide values came in a row of their own, and are not only the sums of its zones. */
    public boolean hasStatewideRow(ComponentHour key) {
        return !summed.contains(key);
    }

    /** Whether zones came as rows of their own, and not as the parts of statewide hours. */
    public boolean hasZonalRows() {
        return hasZonalRows;
    }
}
