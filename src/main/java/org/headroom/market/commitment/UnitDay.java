package org.headroom.market.commitment;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.market.clearing.Interval;
import org.headroom.market.offer.Resource;

/**
 * One unit's day before it is committed.
 *
 * @param forced the status of each hour that is not open to choice
 */
record UnitDay(CommittableUnit unit, int hours, Map<Integer, Boolean> forced) {
    /** A way through the first hours, and how many more it must keep its status for. */
    private record Path(List<Boolean> online, int hoursHeld, double cost) {}

    static UnitDay of(CommittableUnit unit, List<Interval> intervals) {
        Map<Integer, Boolean> forced = new TreeMap<>();
        for (int hour = 0; hour < intervals.size(); hour++) {
            Resource.Status status = intervals.get(hour).changeTo(unit.name()).status();
            if (status != null || requireNonNullElse(unit.mustRun(), false)) {
                forced.put(hour, status != Resource.Status.OFFLINE);
            }
        }
        return new UnitDay(unit, intervals.size(), forced);
    }

    /** The statuses that keep its initial one for as many hours as they can. */
    List<Boolean> steadiest() {
        return cheapest((hour, online) -> online == unit.startsOnline() ? 0 : 1);
    }

    /** Of the ways through the day that keep to its minimum times and forced hours, the one whose hours cost least. */
    List<Boolean> cheapest(ToDoubleBiFunction<Integer, Boolean> cost) {
        Collection<Path> paths = List.of(new Path(List.of(), Math.min(hours, unit.hoursStillHeld()), 0));
        for (int hour = 0; hour < hours; hour++) {
            Map<List<?>, Path> best = new LinkedHashMap<>();
            for (Path path : paths) {
                boolean was = hour == 0 ? unit.startsOnline() : path.online.get(hour - 1);
                for (boolean online : List.of(was, !was)) {
                    if (forced.getOrDefault(hour, online) == online && (online == was || path.hoursHeld == 0)) {
                        int held = Math.max(
                                0, (online == was ? path.hoursHeld : Math.min(hours, unit.hoursHeld(online))) - 1);
                        Path next = new Path(
                                Stream.concat(path.online.stream(), Stream.of(online))
                                        .toList(),
                                held,
                                path.cost + cost.applyAsDouble(hour, online));
                        best.merge(
                                List.of(online, held),
                                next,
                                BinaryOperator.minBy(Comparator.comparingDouble(Path::cost)));
                    }
                }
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
        return Collections.min(paths, Comparator.comparingDouble(Path::cost)).online;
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
