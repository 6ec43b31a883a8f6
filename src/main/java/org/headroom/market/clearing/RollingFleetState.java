package org.headroom.market.clearing;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Storage;
import org.jspecify.annotations.Nullable;

/** Each resource's status, output and energy, as runs that each see part of a day move through it. Energy keeps to an {@link EnergyPlan}. */
public final class RollingFleetState {

    private final MarketProblem market;
    private final EnergyPlan plan;
    private final Instant end;

    /** By position, each with its latest status, and with its latest output as its ramp's initial one. */
    private final List<Resource> latest;

    private final double[] levelMwh;
    private final Map<LocalDate, double[]> givenMwh = new HashMap<>();

    /** The intervals are in time order. */
    public RollingFleetState(MarketProblem market) {
        this.market = market;
        this.plan = new EnergyPlan(market);
        this.end = IntervalProblem.periodOf(market.intervals()).end();
        this.latest = new ArrayList<>(market.base());
        this.levelMwh = latest.stream()
                .mapToDouble(resource ->
                        resource.storage() == null ? 0 : resource.storage().initialMwh())
                .toArray();
    }

    /** Moves the fleet past an interval. A resource that the statuses leave out has the interval's own. */
    public void advance(IntervalProblem interval, Map<String, Boolean> statuses, IntToDoubleFunction outputMw) {
        double[] todayMwh = givenOn(MarketClock.dayOf(interval.start()));
        for (int i = 0; i < latest.size(); i++) {
            Resource state = interval.resources().get(i);
            boolean runs = statuses.getOrDefault(state.name(), state.runs());
            double mw = runs ? Math.max(interval.supplies().get(i).minMw(), outputMw.applyAsDouble(i)) : 0;
            Ramp ramp = market.base().get(i).ramp();
            Storage storage = state.storage();
            latest.set(i, state.with(Resource.Status.of(runs)).with(ramp == null ? null : ramp.startingAt(mw)));
            levelMwh[i] =
                    storage == null ? 0 : storage.withinCapacity(levelMwh[i] + storage.changeMwh(mw, interval.hours()));
            todayMwh[i] += mw * interval.hours();
        }
    }

    private double[] givenOn(LocalDate day) {
        return givenMwh.computeIfAbsent(day, first -> new double[latest.size()]);
    }

    /** The problem of the next intervals, from where the fleet now stands. The statuses replace the latest of the resources that they name. */
    public MarketProblem problemOver(List<IntervalProblem> intervals, Map<String, Boolean> statuses) {
        Period window = IntervalProblem.periodOf(intervals);
        List<Resource> base = new ArrayList<>();
        for (Resource resource : latest) {
            int position = base.size();
            boolean runs = statuses.getOrDefault(resource.name(), resource.runs());
            Ramp ramp = resource.ramp() == null || runs || !statuses.containsKey(resource.name())
                    ? resource.ramp()
                    : resource.ramp().startingAt(0);
            base.add(resource.with(Resource.Status.of(runs))
                    .withLinks(ramp, storageOver(window, position), dailyMwhOver(window, position)));
        }
        return new MarketProblem(market.market(), market.rules(), base, intervals, Map.of());
    }

    private @Nullable Storage storageOver(Period window, int resource) {
        Storage storage = latest.get(resource).storage();
        return storage == null
                ? null
                : storage.between(
                        levelMwh[resource],
                        window.end().isBefore(end)
                                ? plan.levelMwh(resource, storage, window.end())
                                : storage.leastFinalMwh());
    }

    /** What is left of the day's limit, less what the plan needs after the window. It serves for the start of the next day too. */
    private @Nullable Double dailyMwhOver(Period window, int resource) {
        Double limitMwh = latest.get(resource).dailyEnergyMwh();
        if (limitMwh == null) {
            return null;
        }
        LocalDate day = MarketClock.dayOf(window.start());
        double laterMwh = plan.energyMwh(
                resource, new Period(window.end(), window.end().plus(Duration.ofDays(2))).within(Period.ofDay(day)));
        return Math.max(0, limitMwh - givenOn(day)[resource] - laterMwh);
    }
}
