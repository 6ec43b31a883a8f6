package org.headroom.adequacy.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One long history of outages, from which the years of a batch are cut. It is drawn a span at a time, and only the newest spans are kept. */
final class OutageHistory {
    /** Enough to hold any year, wherever in a span it starts. */
    private static final int SPANS_KEPT = 4;

    private final List<Equipment> equipment;
    private final Equipment.@Nullable State[] states;
    private final RandomStream random = new RandomStream();
    private final HistorySpan[] kept = new HistorySpan[SPANS_KEPT];
    private long batchKey;
    private int spans;

    OutageHistory(List<Equipment> equipment, int allColumns) {
        int[] columns =
                equipment.stream().flatMapToInt(Equipment::columns).distinct().toArray();
        this.equipment = equipment;
        this.states = new Equipment.State[equipment.size()];
        Arrays.setAll(kept, span -> new HistorySpan(columns, allColumns));
    }

    /** Begins a new history, with all equipment in its steady state. */
    void restart(long key) {
        batchKey = key;
        spans = 0;
        Arrays.fill(states, null);
    }

    /** Draws as far as a year's last day, and gives the most that is out on each of its days. Columns with no equipment here are left alone. */
    void drawYear(int firstDay, int days, long[][] worst) {
        for (; spans * HistorySpan.DAYS < firstDay + days; spans++) {
            HistorySpan span = kept[spans % SPANS_KEPT];
            long spanKey = RandomStream.keyOf(batchKey, spans);
            span.clear();
            for (int i = 0; i < states.length; i++) {
                states[i] = equipment.get(i).draw(random, spanKey, states[i], HistorySpan.HOURS, span);
            }
            span.finish();
        }
        for (int dayOfYear = 0; dayOfYear < days; ) {
            int day = firstDay + dayOfYear;
            int inSpan = Math.min(days - dayOfYear, HistorySpan.DAYS - day % HistorySpan.DAYS);
            spanOf(day).copyWorst(day % HistorySpan.DAYS, inSpan, worst, dayOfYear);
            dayOfYear += inSpan;
        }
    }

    /** Gives a day's watts out by column and hour, and marks the corrections for that day of the year. */
    void copyDay(int day, int dayOfYear, long[] into, DayChanges corrections) {
        spanOf(day).copyDay(day % HistorySpan.DAYS, dayOfYear, into, corrections);
    }

    private HistorySpan spanOf(int day) {
        return kept[day / HistorySpan.DAYS % SPANS_KEPT];
    }
}
