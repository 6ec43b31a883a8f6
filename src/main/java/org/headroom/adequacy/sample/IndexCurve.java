package org.headroom.adequacy.sample;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.headroom.adequacy.simulation.Estimate;

/** An index against some MW of perfect capacity, which lowers it. Each point is a full simulation, and is remembered. */
public final class IndexCurve {
    /** How many standard errors under a limit a search may stop. */
    private static final double CLOSE_TO_A_LIMIT = 0.25;

    /** How many from a target, since the slope then takes it the rest of the way. */
    private static final double CLOSE_TO_A_TARGET = 1.5;

    // As shares of the range searched.
    private static final double NARROW = 1e-4;
    private static final double SLOPE_SPAN = 0.05;

    private final DoubleFunction<IndexSample> simulate;
    private final NavigableMap<Double, IndexSample> known = new TreeMap<>();

    public IndexCurve(DoubleFunction<IndexSample> simulate) {
        this.simulate = simulate;
    }

    public IndexSample at(double mw) {
        // Adding zero makes one key of both zeros.
        return known.computeIfAbsent(mw + 0.0, simulate::apply);
    }

    /** The least MW, up to so many either way, at which the index is at or just under a limit. Two points must be known. */
    public double meeting(double limit, double maxMw) {
        return RootFinder.crossing(known.keySet(), mw -> excess(mw, limit), maxMw, NARROW * maxMw, mw -> {
            Estimate index = at(mw).estimate();
            return index.mean() <= limit && limit - index.mean() < CLOSE_TO_A_LIMIT * index.standardError();
        });
    }

    /** The least MW, up to so many either way, at which the index comes down to another's on the same outages. Two points must be known. */
    public Estimate matching(IndexSample target, double maxMw) {
        DoublePredicate isClose = mw -> {
            Estimate gap = at(mw).minus(target).estimate();
            return Math.abs(gap.mean()) < CLOSE_TO_A_TARGET * gap.standardError();
        };
        double mw = RootFinder.crossing(
                known.keySet(), trial -> excess(trial, target.mean()), maxMw, NARROW * maxMw, isClose);
        Estimate gap = at(mw).minus(target).estimate();
        double fall = fallPerMw(mw, gap.standardError(), SLOPE_SPAN * maxMw);
        if (fall <= 0 && gap.standardError() > 0) {
            at(mw > -maxMw / 2 ? -maxMw : maxMw);
            fall = fallPerMw(mw, gap.standardError(), SLOPE_SPAN * maxMw);
        }
        if (fall <= 0) {
            return new Estimate(mw, gap.standardError() == 0 ? 0 : maxMw);
        }
        double corrected = isClose.test(mw) ? mw + gap.mean() / fall : mw;
        return new Estimate(Math.max(-maxMw, Math.min(maxMw, corrected)), Math.min(maxMw, gap.standardError() / fall));
    }

    /** An index falls about exponentially, so its logarithm is nearly a straight line. */
    private double excess(double mw, double target) {
        double index = at(mw).mean();
        return index == target ? 0 : StrictMath.log(index / target);
    }

    /** From the nearest known point that is far enough off for the steps of a sampled index not to matter. */
    private double fallPerMw(double mw, double noise, double leastMw) {
        double here = at(mw).mean();
        return known.keySet().stream()
                .filter(other ->
                        Math.abs(other - mw) >= leastMw && Math.abs(at(other).mean() - here) > 2 * noise)
                .min(Comparator.comparingDouble(other -> Math.abs(other - mw)))
                .map(other -> {
                    double there = at(other).mean();
                    return (here > 0 && there > 0 ? here * StrictMath.log(here / there) : here - there) / (other - mw);
                })
                .orElse(0.0);
    }
}
