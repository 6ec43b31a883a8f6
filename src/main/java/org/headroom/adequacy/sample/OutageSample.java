package org.headroom.adequacy.sample;

import java.util.Arrays;
import org.headroom.adequacy.simulation.Estimate;

/** One seed's years, kept so as to give the simulation's very LOLE for any requirements inside a box, as far as {@link Reliability#isExactThroughoutABox} says. */
public final class OutageSample {
    private final Cuts cuts;
    private final Box box;
    private final DayTable days;

    /** For each year that has any, where its days end in the table. */
    private final int[] yearEnds;

    private final long years;

    OutageSample(Cuts cuts, Box box, DayTable days, int[] yearEnds, long years) {
        this.cuts = cuts;
        this.box = box;
        this.days = days;
        this.yearEnds = yearEnds;
        this.years = years;
    }

    public Box box() {
        return box;
    }

    public long years() {
        return years;
    }

    public Estimate lole(double[] requirements) {
        if (!box.holds(requirements)) {
            throw new IllegalArgumentException(
                    "Outside its box, a sample would miss losses: " + Arrays.toString(requirements));
        }
        long[] gains = cuts.gains(requirements);
        double sum = 0;
        double squares = 0;
        for (int year = 0; year < yearEnds.length; year++) {
            double lost = days.shortWeight(gains, year == 0 ? 0 : yearEnds[year - 1], yearEnds[year]);
            sum += lost;
            squares += lost * lost;
        }
        return Estimate.of(years, sum, squares);
    }

    /** The same without standard errors, for searching. */
    public LoleSurface surface() {
        DayTable doubtful = new DayTable();
        days.narrow(cuts.bounds(box, -1), cuts.bounds(box, 1), doubtful);
        return new LoleSurface(cuts, doubtful.merged(), years);
    }
}
