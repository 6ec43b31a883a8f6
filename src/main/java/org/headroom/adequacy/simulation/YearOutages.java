package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

import java.util.Arrays;
import java.util.List;

/** The outages of the current year, from each of the ways in which {@link Batches} has them drawn. It is for one thread. */
final class YearOutages {
    private final long seed;
    private final int hours;
    private final Batches batches;
    private final RandomStream random = new RandomStream();
    private final OutageHistory history;
    private final List<Equipment> stratified;
    private final List<Equipment> independent;

    /** By year of the batch. */
    private final OutageList[] stratifiedOutages = new OutageList[Batches.FULL_YEARS];

    private final OutageList independentOutages;
    private final DayChanges changes;
    private final long[][] worst;
    private final long[] out;
    private int place;

    YearOutages(SystemModel model, long seed) {
        this.seed = seed;
        this.hours = model.hours();
        this.batches = model.batches();
        this.history = new OutageHistory(model.equipment(Batches.Draw.SHARED), model.columns());
        this.stratified = model.equipment(Batches.Draw.STRATIFIED);
        this.independent = model.equipment(Batches.Draw.INDEPENDENT);
        Arrays.setAll(stratifiedOutages, year -> new OutageList(model.days()));
        this.independentOutages = new OutageList(model.days());
        this.changes = new DayChanges(model.columns());
        this.worst = new long[model.columns()][model.days()];
        this.out = new long[model.columns() * HOURS_A_DAY];
    }

    /** A batch's years must be drawn in order, from its first. */
    void draw(long year) {
        long yearKey = RandomStream.keyOf(seed, year);
        place = Batches.placeOf(year);
        if (place == 0) {
            startBatch(yearKey, Arrays.copyOf(stratifiedOutages, Batches.lengthAt(year)));
        }

        independentOutages.clear();
        for (Equipment piece : independent) {
            piece.drawYear(random, yearKey, hours, independentOutages);
        }
        for (long[] ofColumn : worst) {
            Arrays.fill(ofColumn, 0);
        }
        history.drawYear(firstDay(), Days.in(hours), worst);
        stratifiedOutages[place].addWorstOfEachDay(worst);
        independentOutages.addWorstOfEachDay(worst);
    }

    private void startBatch(long batchKey, OutageList[] years) {
        history.restart(batchKey);
        for (OutageList year : years) {
            year.clear();
        }
        for (Equipment piece : stratified) {
            piece.drawStratified(random, batchKey, hours, years);
        }
    }

    /** Where the year begins in the history. */
    private int firstDay() {
        return place * batches.shiftDays();
    }

    /** By day, watts that the column's outages never pass. The array is not to be changed. */
    long[] worstOfEachDay(int column) {
        return worst[column];
    }

    /** The watts out by column and hour. The array is reused by the next call. */
    long[] on(int day) {
        Arrays.fill(out, 0);
        history.copyDay(firstDay() + day, day, out, changes);
        stratifiedOutages[place].mark(day, changes);
        independentOutages.mark(day, changes);
        changes.moveInto(out);
        return out;
    }
}
