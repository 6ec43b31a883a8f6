package org.headroom.capacity.search;

import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.grid.Progress;
import org.jspecify.annotations.Nullable;

/** LOLE over a few of one seed's years, at the points that a search along a line asks about. Drawing outages is the cost, so it draws few. */
final class PilotLole {
    /** The years divided by this are enough to decide points that are far from the limit. */
    private static final int SCREENING_DIVISOR = 16;

    private static final double DECISIVE_STANDARD_ERRORS = 4;
    private static final int PROBE_YEARS = 20;

    private final LoleFunction reliability;
    private final long seed;
    private final Stage stage;
    private final long years;
    private @Nullable OutageSample kept;

    PilotLole(LoleFunction reliability, long seed, Precision wanted) {
        this.reliability = reliability;
        this.seed = seed;
        this.stage = Stage.pilot(wanted);
        this.years = Math.max(2, stage.precision().years() / 2);
    }

    long years() {
        return years;
    }

    Estimate at(double[] requirements, Progress progress) {
        return kept != null && kept.box().holds(requirements)
                ? kept.lole(requirements)
                : reliability.simulate(requirements, seed, years, progress);
    }

    /** The box holds this point and those that the search may ask about next, so one sample can answer for them all. */
    boolean meets(double[] requirements, Box next, Progress progress) {
        double limit = stage.precision().limit();
        if (kept == null || !kept.box().holds(requirements)) {
            long fewYears = Math.max(2, years / SCREENING_DIVISOR);
            Estimate screening = reliability.simulate(requirements, seed, fewYears, progress);
            if (Math.abs(screening.mean() - limit)
                    > DECISIVE_STANDARD_ERRORS * Math.max(screening.standardError(), Math.sqrt(limit / fewYears))) {
                return screening.mean() < limit;
            }
            if (reliability.isExactThroughoutABox()
                    && reliability.statesAYear(next, seed, PROBE_YEARS) * years <= stage.states()) {
                kept = reliability.sample(
                        next, requirements, seed, stage.precision().exactly(years), progress);
            }
        }
        return Candidate.meets(at(requirements, progress).mean(), limit);
    }
}
