package org.headroom.adequacy.sample;

import org.jspecify.annotations.Nullable;

/** LOLE over a box. Narrowed to a smaller box it keeps only the days that are short in part of it, and so gets quicker. */
public final class LoleSurface {
    private final Cuts cuts;
    private final DayTable days;
    private final long years;
    private @Nullable LoleSurface narrower;

    LoleSurface(Cuts cuts, DayTable days, long years) {
        this.cuts = cuts;
        this.days = days;
        this.years = years;
    }

    /** The next call reuses the result's memory, which suits a depth-first search. */
    public LoleSurface narrowedTo(Box box) {
        if (narrower == null) {
            narrower = new LoleSurface(cuts, new DayTable(), years);
        }
        days.narrow(cuts.bounds(box, -1), cuts.bounds(box, 1), narrower.days);
        return narrower;
    }

    public double at(double[] requirements) {
        return (days.certain() + days.shortWeight(cuts.gains(requirements), 0, days.days())) / years;
    }

    /** From the days that are short throughout the box, so no point in it has less. */
    public double least() {
        return days.certain() / years;
    }

    /** For the box that this was narrowed to. It is closest at the point given. */
    public ConvexLole convexBound(Box box, double[] point) {
        return new ConvexLole(cuts, days, years, box, point);
    }

    /** How many days are short in only part of the box. */
    public int undecidedDays() {
        return days.days();
    }

    /** About how much work it takes to narrow or evaluate this. */
    public long size() {
        return days.entries() + 20L * cuts.size();
    }

    /** Whether it is enough smaller that a search can hold one at each depth, and stay within a few times the first. */
    public boolean isMuchSmallerThan(LoleSurface wider) {
        return days.entries() <= 0.6 * wider.days.entries();
    }
}
