package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.market.model.RampStep;
import org.headroom.market.model.ReachableOutput;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.Resource;
import org.jspecify.annotations.Nullable;

/** Finds one unit's feasible sequences of statuses by dynamic programming, given its minimum times, forced statuses and ramps. */
final class StatusPaths {

    /** Above any sum of intervals' costs, which are at most 1. */
    private static final double RAMP_VIOLATION_COST = 10_000;

    /** What matters of a path for how it can go on. */
    private record State(boolean online, Instant heldUntil, ReachableOutput reach) {}

    /**
     * A sequence of statuses for the first intervals.
     *
     * @param lastRampViolation the last interval that it could not ramp into, or −1
     */
    private record Path(@Nullable Path before, State state, int lastRampViolation, double cost) {}

    private final ReachableOutput initial;
    private final List<Period> periods;
    private final List<Resource> onlineStates;
    private final List<Resource> offlineStates;
    private final UnitTerms terms;
    private final BitSet leastChanged;

    /**
     * Where no statuses let it keep to its ramp, as in a trip, they are fixed up to the last violation. Otherwise the search could
     * spend the extra ramp on a path that does not need it.
     */
    StatusPaths(UnitTerms given, Resource base, List<Resource> states, List<Period> periods) {
        this.initial = ReachableOutput.initial(base);
        this.periods = periods;
        this.onlineStates =
                states.stream().map(state -> state.with(Resource.Status.ONLINE)).toList();
        this.offlineStates = states.stream()
                .map(state -> state.with(Resource.Status.OFFLINE))
                .toList();
        Path path = search(given, (t, online) -> online == given.initiallyOnline() ? 0 : 1);
        this.leastChanged = statuses(path);
        Map<Integer, Boolean> forced = new HashMap<>(given.forced());
        IntStream.rangeClosed(0, path.lastRampViolation).forEach(t -> forced.put(t, leastChanged.get(t)));
        this.terms = given.withForced(forced);
    }

    UnitTerms terms() {
        return terms;
    }

    Resource state(int t, boolean online) {
        return (online ? onlineStates : offlineStates).get(t);
    }

    /** The path that keeps its initial status for as many intervals as it can. */
    BitSet leastChanged() {
        return leastChanged;
    }

    /** The path nearest to shares of being online, where a share above the threshold counts for being online. */
    BitSet nearest(double[] shares, double threshold) {
        return statuses(
                search(terms, (t, online) -> online ? threshold * (1 - shares[t]) : (1 - threshold) * shares[t]));
    }

    private BitSet statuses(Path last) {
        BitSet online = new BitSet();
        Path path = last;
        for (int t = periods.size() - 1; t >= 0; t--) {
            online.set(t, path.state.online);
            path = requireNonNull(path.before);
        }
        return online;
    }

    private Path search(UnitTerms unit, ToDoubleBiFunction<Integer, Boolean> cost) {
        Collection<Path> paths = List.of(new Path(
                null,
                new State(unit.initiallyOnline(), unit.heldUntil(periods.get(0).start()), initial),
                -1,
                0));
        for (int t = 0; t < periods.size(); t++) {
            Map<State, Path> best = new LinkedHashMap<>();
            for (boolean online : List.of(unit.initiallyOnline(), !unit.initiallyOnline())) {
                double intervalCost = cost.applyAsDouble(t, online);
                for (Path path : unit.forced().getOrDefault(t, online) == online ? paths : List.<Path>of()) {
                    if (online == path.state.online
                            || !path.state.heldUntil.isAfter(periods.get(t).start())) {
                        Path next = extended(unit, path, t, online, intervalCost);
                        best.merge(next.state, next, (first, second) -> second.cost < first.cost ? second : first);
                    }
                }
            }
            if (best.isEmpty()) {
                throw new InvalidValueException(
                        "",
                        "%s must be %s in interval %s, which its minimum up and down times do not allow, given its initial state and the hours before. Shorten them, or drop mustRun or that status."
                                .formatted(
                                        InvalidValueException.quote(unit.name()),
                                        Resource.Status.of(unit.forced().getOrDefault(t, false)),
                                        t));
            }
            paths = best.values();
        }
        return Collections.min(paths, Comparator.comparingDouble(Path::cost));
    }

    private Path extended(UnitTerms unit, Path path, int t, boolean online, double intervalCost) {
        Period period = periods.get(t);
        Instant heldUntil = online == path.state.online
                ? path.state.heldUntil
                : period.start().plus(unit.minimumTime(online));
        Instant horizon = periods.get(periods.size() - 1).end();
        RampStep step = path.state.reach.into(
                state(t, online),
                Duration.between(t == 0 ? period.start() : periods.get(t - 1).end(), period.end()));
        double jumpMw = step.from().lowestMw() + Math.abs(step.knownMw());
        return new Path(
                path,
                // Times that are past, or beyond the horizon, are all alike.
                new State(
                        online,
                        heldUntil.isAfter(horizon)
                                ? horizon
                                : heldUntil.isAfter(period.end()) ? heldUntil : Instant.MIN,
                        step.to()),
                step.widened() ? t : path.lastRampViolation,
                path.cost + intervalCost + (step.widened() ? RAMP_VIOLATION_COST * (1 + jumpMw) : 0));
    }
}
