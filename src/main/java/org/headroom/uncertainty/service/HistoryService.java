package org.headroom.uncertainty.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.list.Filters;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.history.SuspectHistory;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.Findings;
import org.headroom.uncertainty.store.Correction;
import org.headroom.uncertainty.store.CorrectionLog;
import org.headroom.uncertainty.store.HistoryStore;
import org.headroom.uncertainty.store.LeftOutStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores, corrects and lists history. */
@Service
public class HistoryService {
    private static final int DAYS_AT_A_TIME = 92;
    private static final double SAME_MW = 1e-5;

    private final HistoryStore store;
    private final LeftOutStore leftOut;
    private final CorrectionLog corrections;

    HistoryService(HistoryStore store, LeftOutStore leftOut, CorrectionLog corrections) {
        this.store = store;
        this.leftOut = leftOut;
        this.corrections = corrections;
    }

    /**
     * Only rows that differ are written, so a repeated post writes nothing.
     *
     * @param findings what screening the batch found
     * @return with warnings of the suspect values that are now stored in the batch's hours
     */
    @Transactional
    public Stored store(HistoryBatch batch, List<Finding> findings) {
        store.lock();
        List<Finding> statewide = findings.stream()
                .filter(finding -> finding.isLeftOut() && finding.zone() == null)
                .toList();
        leftOut.put(statewide);
        clearWhatWasTakenFrom(statewide);

        Changes changes = Changes.NONE;
        List<Finding> suspects = new ArrayList<>();
        for (Period stretch : batch.entries().stretches()) {
            changes = store(stretch, batch.entries(), changes, suspects);
        }
        return new Stored(changes, Findings.warnings(suspects));
    }

    private Changes store(Period stretch, HourlyTable<HistoryEntry> batch, Changes soFar, List<Finding> suspects) {
        Period widened = SuspectHistory.withNeighbours(stretch);
        HourlyTable<HistoryEntry> stored = store.find(widened);
        List<HistoryHour> rows = new ArrayList<>();
        stored.values().stream()
                .map(HistoryEntry::values)
                .filter(row -> batch.get(row.key()) == null)
                .forEach(rows::add);
        List<HistoryEntry> added = new ArrayList<>();
        List<HistoryEntry> revised = new ArrayList<>();
        Changes changes = soFar;
        for (HistoryEntry posted : batch.within(widened)) {
            HistoryEntry before = stored.get(posted.values().key());
            HistoryEntry after = before == null ? posted : before.revisedBy(posted);
            rows.add(after.values());
            if (stretch.contains(posted.values().hourBeginning())) {
                boolean differs = !after.equals(before);
                changes = changes.count(before != null, differs);
                if (differs) {
                    (before == null ? added : revised).add(after);
                }
            }
        }
        store.insert(added);
        store.replace(stretch, revised);
        SuspectHistory.in(stretch, rows, Instant.now()).stream()
                .filter(suspect -> batch.get(suspect.key()) != null)
                .forEach(suspects::add);
        return changes;
    }

    /** The first release stored a faulty hour as it came. A stored value that is any other came from elsewhere, and stays. */
    private void clearWhatWasTakenFrom(List<Finding> leftOutHours) {
        HourlyTable<List<Finding>> byHour = new HourlyTable<>();
        leftOutHours.stream()
                .filter(finding -> finding.mw() != null && finding.fault() != DataFault.CONFLICTING_VALUES)
                .collect(Collectors.groupingBy(Finding::key))
                .forEach(byHour::put);
        for (Period stretch : byHour.stretches()) {
            change(stretch, entry -> {
                HistoryEntry rest = entry;
                for (Finding finding :
                        requireNonNullElse(byHour.get(entry.values().key()), List.<Finding>of())) {
                    HistoryField field = Names.parse(HistoryField.class, "field", finding.field());
                    Double storedMw = field.of(entry.values());
                    if (storedMw != null && Math.abs(storedMw - requireNonNull(finding.mw())) < SAME_MW) {
                        rest = rest.without(field);
                    }
                }
                return rest;
            });
        }
    }

    /** Removes the fields from the components' hours. A filter that is null lets all through. */
    @Transactional
    public Correction remove(Period hours, @Nullable List<Component> components, @Nullable List<HistoryField> fields) {
        store.lock();
        int changed = 0;
        for (Period days : hours.split(DAYS_AT_A_TIME)) {
            changed += change(days, entry -> {
                HistoryEntry rest = entry;
                for (HistoryField field : HistoryField.ALL) {
                    if (Filters.allow(components, entry.values().component()) && Filters.allow(fields, field)) {
                        rest = rest.without(field);
                    }
                }
                return rest;
            });
        }
        return corrections.add(Holding.Dataset.HISTORY, hours, changed, Stream.of(components, fields));
    }

    private int change(Period period, UnaryOperator<HistoryEntry> change) {
        List<HistoryEntry> changed = new ArrayList<>();
        for (HistoryEntry before : store.find(period).values()) {
            HistoryEntry after = change.apply(before);
            if (!after.equals(before)) {
                changed.add(after);
            }
        }
        store.replace(period, changed);
        return changed.size();
    }

    /** As it is stored, with any impossible values that the first release took. */
    public List<HistoryHour> find(Period period) {
        return store.find(period).values().stream().map(HistoryEntry::values).toList();
    }
}
