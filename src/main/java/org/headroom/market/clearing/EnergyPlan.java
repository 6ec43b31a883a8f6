package org.headroom.market.clearing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketModel;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Storage;

/**
 * How storage and resources with daily limits would spend their energy, from a dispatch of all the intervals in steps of an hour. A run that
 * sees only part of the day keeps to it, since it cannot know what energy is worth beyond its end.
 */
final class EnergyPlan {

    private final List<SolvedInterval> hours;

    EnergyPlan(MarketProblem market) {
        boolean needed = market.base().stream()
                .anyMatch(resource -> resource.storage() != null || resource.dailyEnergyMwh() != null);
        hours = needed
                ? MarketModel.clear(market.withIntervals(byHour(market.intervals())))
                        .intervals()
                : List.of();
    }

    /** Each unbroken run of intervals that start in one hour, with their mean load and the other conditions of the middle one. */
    private static List<IntervalProblem> byHour(List<IntervalProblem> intervals) {
        List<IntervalProblem> hours = new ArrayList<>();
        for (int first = 0, end = 1; first < intervals.size(); first = end++) {
            Instant start = intervals.get(first).start();
            while (end < intervals.size()
                    && intervals
                            .get(end)
                            .start()
                            .equals(intervals.get(end - 1).period().end())
                    && MarketClock.hourOf(intervals.get(end).start()).equals(MarketClock.hourOf(start))) {
                end++;
            }
            List<IntervalProblem> run = intervals.subList(first, end);
            double length = run.stream().mapToDouble(IntervalProblem::hours).sum();
            Map<Zone, Double> loadMw = new EnumMap<>(Zone.class);
            run.forEach(interval -> interval.loadMw()
                    .forEach((zone, mw) -> loadMw.merge(zone, mw * interval.hours() / length, Double::sum)));
            hours.add(run.get(run.size() / 2).during(IntervalProblem.periodOf(run), loadMw));
        }
        return hours;
    }

    double levelMwh(int resource, Storage storage, Instant time) {
        Period before = new Period(hours.get(0).problem().start(), time);
        return storage.withinCapacity(storage.initialMwh()
                + hours.stream()
                        .mapToDouble(hour -> storage.changeMwh(outputMw(hour, resource), hoursWithin(hour, before)))
                        .sum());
    }

    double energyMwh(int resource, Period period) {
        return hours.stream()
                .mapToDouble(hour -> outputMw(hour, resource) * hoursWithin(hour, period))
                .sum();
    }

    private static double outputMw(SolvedInterval hour, int resource) {
        return hour.dispatch().schedules().mw(resource, MarketProduct.ENERGY);
    }

    private static double hoursWithin(SolvedInterval hour, Period period) {
        return hour.problem().period().within(period).length().toMillis() / 3_600_000.0;
    }
}
