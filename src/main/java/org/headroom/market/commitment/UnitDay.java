package org.headroom.market.commitment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.RampReach;
import org.headroom.market.clearing.RampStep;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;

/**
 * One unit's day before it is committed.
 *
 * @param states the resource in each hour, with that hour's changes
 * @param forced the status of each hour that is not open to choice
 */
record UnitDay(CommittableUnit unit, RampReach initial, List<Resource> states, Map<Integer, Boolean> forced) {
    /** Above any sum of hourly costs, which are at most 1. */
    private static final double BROKEN_RAMP = 1_000;

    /**
     * A way through the first hours.
     *
     * @param hoursHeld how many more it must keep its status for
     * @param lastBroken the last hour that it could not ramp into, or −1
     */
    private record Path(List<Boolean> online, int hoursHeld, RampReach reach, int lastBroken, double cost) {}

    /**
     * Where no statuses let it keep to its ramp, as in a trip, they are fixed up to the break. Otherwise the search could
     * spend the extra ramp on a path that does not need it.
     */
    static UnitDay of(CommittableUnit unit, Resource resource, List<Interval> intervals) {
        unit.requireCostsFor(intervals.size());
        Map<Integer, Boolean> forced = new TreeMap<>();
        List<Resource> states = new ArrayList<>();
        for (Interval interval : intervals) {
            ResourceChange change = interval.changeTo(unit.name());
            if (change.status() != null || requireNonNullElse(unit.mustRun(), false)) {
                forced.put(states.size(), change.status() != Resource.Status.OFFLINE);
            }
            states.add(change.applyTo(resource));
        }
        UnitDay day = new UnitDay(unit, RampReach.initial(resource), states, forced);
        Path steadiest = day.search(day::change);
        IntStream.rangeClosed(0, steadiest.lastBroken).forEach(hour -> forced.put(hour, steadiest.online.get(hour)));
        return day;
    }

    int hours() {
        return states.size();
    }

    /** The statuses that keep its initial one for as many hours as they can. */
    List<Boolean> steadiest() {
        return cheapest(this::change);
    }

    private double change(int hour, boolean online) {
        return online == unit.startsOnline() ? 0 : 1;
    }

    /** Of the ways through the day that keep to its minimum times, forced hours and ramps, the one whose hours cost least. */
    List<Boolean> cheapest(ToDoubleBiFunction<Integer, Boolean> cost) {
        return search(cost).online;
    }

    private Path search(ToDoubleBiFunction<Integer, Boolean> cost) {
        Collection<Path> paths = List.of(new Path(List.of(), Math.min(hours(), unit.hoursStillHeld()), initial, -1, 0));
        for (int hour = 0; hour < hours(); hour++) {
            Map<List<?>, Path> best = new LinkedHashMap<>();
            for (boolean online : List.of(unit.startsOnline(), !unit.startsOnline())) {
                Resource state = states.get(hour).with(online ? Resource.Status.ONLINE : Resource.Status.OFFLINE);
                double hourCost = cost.applyAsDouble(hour, online);
                paths.stream()
                        .flatMap(path -> extended(path, state, hourCost).stream())
                        .forEach(next -> best.merge(
                                List.of(next.hoursHeld, next.reach),
                                next,
                                BinaryOperator.minBy(Comparator.comparingDouble(Path::cost))));
            }
            if (best.isEmpty()) {
                throw new InvalidValueException(
                        "",
                        "%s must be %s in interval %s, which its minimum up and down times do not allow, given its initial state and the hours before. Shorten them, or drop mustRun or that status."
                                .formatted(
                                        InvalidValueException.quote(unit.name()),
                                        forced.getOrDefault(hour, false) ? "ONLINE" : "OFFLINE",
                                        hour));
            }
            paths = best.values();
        }
        return Collections.min(paths, Comparator.comparingDouble(Path::cost));
    }

    private Optional<Path> extended(Path path, Resource state, double hourCost) {
        int hour = path.online.size();
        boolean online = state.runs();
        boolean keeps = online == (hour == 0 ? unit.startsOnline() : path.online.get(hour - 1));
        if (forced.getOrDefault(hour, online) != online || (!keeps && path.hoursHeld > 0)) {
            return Optional.empty();
        }
        RampStep step = path.reach.into(state, MarketClock.HOUR);
        double jumpMw = step.widened() ? step.from().lowestMw() + Math.abs(step.knownMw()) : 0;
        return Optional.of(new Path(
                Stream.concat(path.online.stream(), Stream.of(online)).toList(),
                Math.max(0, (keeps ? path.hoursHeld : Math.min(hours() - hour, unit.hoursHeld(online))) - 1),
                step.to(),
                step.widened() ? hour : path.lastBroken,
                path.cost + hourCost + (step.widened() ? BROKEN_RAMP * (1 + jumpMw) : 0)));
    }

    /** Whether it is offline in the hour and may not yet start. */
    boolean isResting(List<Boolean> online, int hour) {
        int lastRan = online.subList(0, hour + 1).lastIndexOf(true);
        if (lastRan < 0 && !unit.startsOnline()) {
            return hour < unit.hoursStillHeld();
        }
        return lastRan < hour && hour - lastRan <= unit.hoursHeld(false);
    }
}
