package org.headroom.capacity.search;

import org.headroom.adequacy.sample.Precision;

/**
 * One round of a search. Few years find the region and many give the answer.
 *
 * @param states how many states its sample may look at, which sets how wide a box it can cover
 * @param statesOverCentre its box may always have so many times the states of its centre
 * @param work how many entries its branch and bound may look at
 */
record Stage(String name, Precision precision, Tolerance tolerance, long states, double statesOverCentre, long work) {
    static Stage rough(Precision wanted) {
        return new Stage("ROUGH", wanted.exactly(yearsFor(20, wanted)), new Tolerance(1e-3), 50_000, 3, 20_000_000);
    }

    static Stage pilot(Precision wanted) {
        return new Stage(
                "PILOT",
                new Precision(yearsFor(800, wanted), 0.035, wanted.limit()),
                new Tolerance(1e-4),
                100_000,
                2.5,
                100_000_000);
    }

    static Stage full(Precision wanted) {
        return new Stage("FULL", wanted, new Tolerance(1e-4), 300_000, 1.65, 1_000_000_000);
    }

    Stage withYears(long years) {
        return new Stage(name, precision.exactly(years), tolerance, states, statesOverCentre, work);
    }

    /** Years enough to see so many days of loss at the limit. */
    private static long yearsFor(double days, Precision wanted) {
        return Math.min(wanted.years(), Math.max(100, (long) (days / wanted.limit())));
    }
}
