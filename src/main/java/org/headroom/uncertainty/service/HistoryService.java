package org.headroom.uncertainty.service;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.store.HistoryStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores and lists history. */
@Service
public class HistoryService {
    private final HistoryStore store;

    HistoryService(HistoryStore store) {
        this.store = store;
    }

    /** Only rows that differ are written, so a repeated post writes nothing. */
    @Transactional
    public Stored store(HistoryBatch batch) {
        store.lock();
        Changes changes = Changes.NONE;
        for (Period stretch : batch.entries().stretches()) {
            HourlyTable<HistoryEntry> stored = store.find(stretch);
            List<HistoryEntry> added = new ArrayList<>();
            List<HistoryEntry> revised = new ArrayList<>();
            for (HistoryEntry posted : batch.entries().within(stretch)) {
                HistoryEntry before = stored.get(posted.values().key());
                HistoryEntry after = before == null ? posted : before.revisedBy(posted);
                boolean differs = !after.equals(before);
                changes = changes.count(before != null, differs);
                if (differs) {
                    (before == null ? added : revised).add(after);
                }
            }
            store.insert(added);
            store.replace(stretch, revised);
        }
        return new Stored(changes, batch.warnings());
    }

    public List<HistoryHour> find(Period period) {
        return store.find(period).values().stream().map(HistoryEntry::values).toList();
    }
}
