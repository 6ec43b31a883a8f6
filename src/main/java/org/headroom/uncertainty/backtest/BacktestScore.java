package org.headroom.uncertainty.backtest;

import static org.headroom.grid.Quantities.round;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headroom.grid.Region;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.jspecify.annotations.Nullable;

/**
 * How one method did in one region at one percentile.
 *
 * @param method The sizing method that is scored.
 * @param percentile The share of hours that it was meant to cover.
 * @param month With by=MONTH, from 1 to 12.
 * @param hourOfDay With by=HOUR, the hour beginning, from 0 to 23 on New York's clock.
 * @param hours The hours scored.
 * @param coverage The share of the scored hours whose error was at most the requirement.
 * @param meanMw The mean requirement, in MW.
 * @param maxMw The largest requirement, in MW.
 * @param minMw The smallest requirement, in MW.
 * @param standardDeviationMw The requirement's sample standard deviation, in MW.
 * @param uncoveredMwh The error above the requirement, summed, in MWh.
 * @param uncoveredShare The error above the requirement, as a share of all the error above zero.
 * @param pinballLossMw The mean of max(q·d, (q − 1)·d), with d the error less the requirement and q the percentile, in MW. Lower is better.
 * @param addedMw How far the mean requirement is above that of the next lower percentile asked for, in MW.
 * @param coveredMwhPerAddedMw The further energy that those MW covered, in MWh for each.
 * @param statisticsVersion The version of the previous year's statistics. Absent with ADAPTIVE, and where none are stored and they were measured from history.
 * @param region The region that was scored.
 */
public record BacktestScore(
        SizingMethod method,
        double percentile,
        @Nullable Integer month,
        @Nullable Integer hourOfDay,
        int hours,
        double coverage,
        double meanMw,
        double maxMw,
        double minMw,
        double standardDeviationMw,
        double uncoveredMwh,
        double uncoveredShare,
        double pinballLossMw,
        @Nullable Double addedMw,
        @Nullable Double coveredMwhPerAddedMw,
        @Nullable Integer statisticsVersion,
        Region region) {

    /** The hours are of one method, region, percentile and part of the year, and lower is that part's score at the percentile below. */
    static BacktestScore of(
            List<BacktestHour> hours,
            Breakdown by,
            @Nullable BacktestScore lower,
            @Nullable StatisticsVersion statistics) {
        BacktestHour any = hours.get(0);
        StreamingStatistics mw = new StreamingStatistics();
        hours.forEach(hour -> mw.addValue(hour.requirementMw()));
        double uncoveredMwh = sum(hours, BacktestHour::uncoveredMw);
        double errorMwh = sum(hours, hour -> Math.max(0, hour.errorMw()));
        Double addedMw = null;
        Double coveredMwhPerAddedMw = null;
        if (lower != null) {
            addedMw = round(round(mw.getMean()) - lower.meanMw);
            coveredMwhPerAddedMw = addedMw > 0 ? round((lower.uncoveredMwh - uncoveredMwh) / addedMw) : null;
        }
        return new BacktestScore(
                any.method(),
                any.percentile(),
                by == Breakdown.MONTH ? by.partOf(any.hourBeginning()) : null,
                by == Breakdown.HOUR ? by.partOf(any.hourBeginning()) : null,
                hours.size(),
                round(sum(hours, hour -> hour.uncoveredMw() == 0 ? 1 : 0) / hours.size()),
                round(mw.getMean()),
                mw.getMax(),
                mw.getMin(),
                round(mw.getStandardDeviation()),
                round(uncoveredMwh),
                errorMwh == 0 ? 0 : round(uncoveredMwh / errorMwh),
                round(sum(hours, BacktestHour::pinballLossMw) / hours.size()),
                addedMw,
                coveredMwhPerAddedMw,
                statistics != null && statistics.isStored() ? statistics.version() : null,
                any.region());
    }

    private static double sum(List<BacktestHour> hours, ToDoubleFunction<BacktestHour> value) {
        return hours.stream().mapToDouble(value).sum();
    }
}
