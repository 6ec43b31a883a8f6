package org.headroom.uncertainty.backtest;

import java.time.Instant;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;

/**
 * One hour's requirement in one region, against the error that came.
 *
 * @param hourBeginning The start of the hour.
 * @param method The method that sized it.
 * @param percentile The share of hours that it was meant to cover.
 * @param errorMw The components' errors, summed, in MW. Positive is more load or less output than forecast.
 * @param requirementMw The requirement, in MW.
 * @param uncoveredMw How far the error was above the requirement, in MW, or zero.
 * @param region The region whose error and requirement these are.
 */
public record BacktestHour(
        Instant hourBeginning,
        SizingMethod method,
        double percentile,
        double errorMw,
        double requirementMw,
        double uncoveredMw,
        Region region) {
    static BacktestHour of(
            Instant hour,
            SizingMethod method,
            Region region,
            Percentile percentile,
            double errorMw,
            double requirementMw) {
        return new BacktestHour(
                hour,
                method,
                percentile.share(),
                Quantities.round(errorMw),
                Quantities.round(requirementMw),
                Quantities.round(Math.max(0, errorMw - requirementMw)),
                region);
    }

    double pinballLossMw() {
        double excessMw = errorMw - requirementMw;
        return Math.max(percentile * excessMw, (percentile - 1) * excessMw);
    }
}
