package org.headroom.uncertainty.history;

import java.util.List;
import org.headroom.grid.HourTally;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.HourlyTable;

/** The history that one request brings. */
public final class HistoryBatch {
    private final HourlyTable<HistoryEntry> entries = new HourlyTable<>();
    private final HourTally aboveCapacity = new HourTally();

    public void add(HistoryHour hour) {
        add(new HistoryEntry(hour, false));
    }

    public void add(HistoryEntry entry) {
        HistoryHour hour = entry.values();
        entries.merge(hour.key(), entry, HistoryEntry::joinedWith);
        if (hour.component().isRenewable()
                && hour.dayAheadMw() != null
                && hour.capacityMw() != null
                && hour.dayAheadMw() > hour.capacityMw()) {
            aboveCapacity.add(hour.hourBeginning());
        }
    }

    public HourlyTable<HistoryEntry> entries() {
        return entries;
    }

    public List<Warning> warnings() {
        return aboveCapacity.warning("ABOVE_CAPACITY", "dayAheadMw is above capacityMw in %s. Check both.").stream()
                .toList();
    }
}
