package org.headroom.uncertainty.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryDays;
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
import org.headroom.uncertainty.store.RevisionLog;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores, corrects and lists history. */
@Service
public class HistoryService {
    private static final int DAYS_AT_A_TIME = 92;

    private final HistoryStore store;
    private final RevisionLog revisions;
    private final LeftOutStore leftOut;
    private final CorrectionLog corrections;

    HistoryService(HistoryStore store, RevisionLog revisions, LeftOutStore leftOut, CorrectionLog corrections) {
        this.store = store;
        this.revisions = revisions;
        this.leftOut = leftOut;
        this.corrections = corrections;
    }

    /**
     * Whatever differs from the stored history joins one new revision, so a repeated post writes nothing.
     *
     * @param findings what screening the batch found
     * @return with warnings of the other suspect values that are now stored in the batch's hours
     */
    @Transactional
    public StoreResult store(HistoryBatch batch, List<Finding> findings) {
        long revision = revisions.begin();
        List<Finding> leftOutValues =
                findings.stream().filter(Finding::isLeftOut).toList();
        List<Finding> statewide =
                leftOutValues.stream().filter(finding -> finding.zone() == null).toList();
        // A zone's fault explains a statewide gap too, unless the state's own is known.
        leftOut.put(Stream.concat(leftOutValues.stream().map(Finding::ofTheState), statewide.stream())
                .toList());
        clearStoredFaultyValues(statewide, revision);

        Changes changes = Changes.NONE;
        List<Finding> suspects = new ArrayList<>();
        for (Period chunk : batch.entries().chunks()) {
            changes = changes.plus(store(chunk, batch, revision, suspects));
        }
        suspects.removeAll(new HashSet<>(findings));
        return new StoreResult(changes, Findings.warnings(suspects));
    }

    /** Reads any period as it stood when this was called. */
    public Function<Period, HourlyTable<HistoryEntry>> snapshot() {
        long revision = revisions.inForce(null);
        return period -> store.find(period, revision);
    }

    private Changes store(Period chunk, HistoryBatch batch, long revision, List<Finding> suspects) {
        Period widened = SuspectHistory.withNeighbours(chunk);
        HourlyTable<HistoryEntry> stored = store.find(widened, revision);
        List<HistoryEntry> entries = new ArrayList<>();
        stored.values().stream()
                .filter(entry -> batch.entries().get(entry.key()) == null)
                .forEach(entries::add);
        List<HistoryEntry> added = new ArrayList<>();
        List<HistoryEntry> revised = new ArrayList<>();
        Changes changes = Changes.NONE;
        for (HistoryEntry posted : batch.entries().within(widened)) {
            HistoryEntry before = stored.get(posted.key());
            HistoryEntry after =
                    requireNonNullElse(before, HistoryEntry.none(posted.key())).revisedBy(posted);
            entries.add(after);
            if (chunk.contains(posted.key().hour())) {
                boolean differs = !after.equals(before);
                changes = batch.hasZonalRows()
                        ? changes.plus(countRows(batch, posted, before, after))
                        : changes.count(before != null, differs);
                if (differs) {
                    (before == null ? added : revised).add(after);
                }
            }
        }
        store.insert(added, revision);
        store.replace(chunk, revised, revision);
        if (!added.isEmpty() || !revised.isEmpty()) {
            revisions.publishOnCommit(revision);
        }
        SuspectHistory.in(chunk, entries, Instant.now()).stream()
                .filter(suspect -> batch.entries().get(suspect.key()) != null)
                .forEach(suspects::add);
        return changes;
    }

    private static Changes countRows(
            HistoryBatch batch, HistoryEntry posted, @Nullable HistoryEntry before, HistoryEntry after) {
        Changes changes = Changes.NONE;
        for (HistoryHour row : posted.rows()) {
            if (row.zone() != null || batch.hasStatewideRow(posted.key())) {
                HistoryHour stored = requireNonNullElse(before, HistoryEntry.none(posted.key()))
                        .row(row.zone());
                changes = changes.count(!stored.hasNoValue(), !stored.equals(after.row(row.zone())));
            }
        }
        return changes;
    }

    /** The first release stored a faulty hour as it came. A stored value that is any other came from elsewhere, and stays. */
    private void clearStoredFaultyValues(List<Finding> leftOutHours, long revision) {
        HourlyTable<List<Finding>> byHour = new HourlyTable<>();
        leftOutHours.stream()
                .filter(finding -> finding.mw() != null && finding.fault() != DataFault.CONFLICTING_VALUES)
                .collect(Collectors.groupingBy(Finding::key))
                .forEach(byHour::put);
        for (Period chunk : byHour.chunks()) {
            change(chunk, revision, entry -> {
                HistoryEntry rest = entry;
                for (Finding finding : requireNonNullElse(byHour.get(entry.key()), List.<Finding>of())) {
                    HistoryField field = Names.parse(HistoryField.class, "field", finding.field());
                    Double storedMw = field.of(entry.statewide());
                    if (storedMw != null && Math.abs(storedMw - requireNonNull(finding.mw())) < HistoryEntry.SAME_MW) {
                        rest = rest.without(field);
                    }
                }
                return rest;
            });
        }
    }

    /** Removes the fields from the components' hours, as a new revision. A filter that is null lets all through. */
    @Transactional
    public Correction remove(
            Period hours,
            @Nullable List<Zone> zones,
            @Nullable List<Component> components,
            @Nullable List<HistoryField> fields) {
        long revision = revisions.begin();
        List<HistoryField> removed = requireNonNullElse(fields, HistoryField.ALL);
        int changed = 0;
        for (Period days : hours.split(DAYS_AT_A_TIME)) {
            changed += change(days, revision, entry -> {
                if (!Filters.allow(components, entry.key().component())) {
                    return entry;
                } else if (zones != null) {
                    return entry.without(removed, zones);
                }
                HistoryEntry rest = entry;
                for (HistoryField field : removed) {
                    rest = rest.without(field);
                }
                return rest;
            });
        }
        return corrections.add(Holding.Dataset.HISTORY, hours, changed, Stream.of(zones, components, fields));
    }

    private int change(Period period, long revision, UnaryOperator<HistoryEntry> change) {
        List<HistoryEntry> changed = new ArrayList<>();
        for (HistoryEntry before : store.find(period, revision).values()) {
            HistoryEntry after = change.apply(before);
            if (!after.equals(before)) {
                changed.add(after);
            }
        }
        if (!changed.isEmpty()) {
            store.replace(period, changed, revision);
            revisions.publishOnCommit(revision);
        }
        return changed.size();
    }

    /** The zones' rows or, with none named, the state's. They are as stored, with any impossible values that the first release took. */
    public Page<HistoryHour> list(
            Period period,
            @Nullable List<Zone> zones,
            @Nullable List<Component> components,
            @Nullable Instant asOf,
            PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        requireKnownAt(revision);
        return page.overTime(
                period,
                revision,
                days -> store.find(days, revision).values().stream()
                        .filter(entry -> Filters.allow(components, entry.key().component()))
                        .flatMap(entry -> zones == null
                                ? Stream.of(entry.statewide())
                                : Zone.ALL.stream().filter(zones::contains).map(entry::row))
                        .filter(row -> !row.hasNoValue())
                        .toList(),
                HistoryHour::hourBeginning);
    }

    /** As it stood at the revision. Reading it is refused if that is not known. */
    HistoryDays daysAt(long revision) {
        return new HistoryDays(year -> {
            requireKnownAt(revision);
            return store.find(year, revision).values();
        });
    }

    /** As it stands now. */
    Collection<HistoryEntry> find(Period period) {
        return store.find(period, Long.MAX_VALUE).values();
    }

    private void requireKnownAt(long revision) {
        long first = store.firstKnownRevision();
        if (revision < first) {
            throw new InvalidValueException(
                    "asOf",
                    "History's past states are kept only since the upgrade at %s. Give that moment or a later one. ANNUAL requirements need no history, and take any."
                            .formatted(MarketClock.format(revisions.recordedAt(first))));
        }
    }
}
