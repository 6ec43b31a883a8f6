package org.headroom.market.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.offer.ColdStart;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which one unit's status is chosen, over some intervals.
 *
 * @param timeInStatus how long it has had its initial status, or null if for long enough not to matter
 * @param startDollars for each interval, what a start costs unless a cold start's cost applies
 * @param dollarsPerHour for each interval, the cost of running at its minimum
 * @param forced by interval, each status that is not open to choice
 */
public record UnitTerms(
        String name,
        boolean initiallyOnline,
        @Nullable Duration timeInStatus,
        Duration minUp,
        Duration minDown,
        List<Double> startDollars,
        List<ColdStart> coldStarts,
        List<Double> dollarsPerHour,
        Map<Integer, Boolean> forced) {

    /** How long it must stay online, or offline, once it is. */
    public Duration minimumTime(boolean online) {
        return online ? minUp : minDown;
    }

    /** When its initial status began. */
    public Instant lastChange(Instant first) {
        return first.minus(requireNonNullElse(timeInStatus, Duration.ofHours(2L * Quantities.MAX_HOURS)));
    }

    /** Until when it must keep its initial status. */
    public Instant heldUntil(Instant first) {
        return lastChange(first).plus(minimumTime(initiallyOnline));
    }

    /** Which tier a start is in: 0 is hot, and each cold start is the next. */
    int tierAfter(Duration offline) {
        return (int) coldStarts.stream()
                .filter(tier -> offline.toMillis() >= Math.round(tier.hoursOffline() * 3_600_000))
                .count();
    }

    double tierDollars(int interval, int tier) {
        return tier == 0 ? startDollars.get(interval) : coldStarts.get(tier - 1).coldStartDollars();
    }

    /** For each interval, what a start in it costs under those statuses, or nothing if it has no start. */
    public List<OptionalDouble> startCosts(List<Period> periods, BitSet online) {
        List<OptionalDouble> costs = new ArrayList<>();
        List<Instant> since = statusSince(periods, online);
        for (int t = 0; t < periods.size(); t++) {
            boolean starts = online.get(t) && !(t == 0 ? initiallyOnline : online.get(t - 1));
            Instant stopped = t == 0 ? lastChange(periods.get(0).start()) : since.get(t - 1);
            costs.add(
                    starts
                            ? OptionalDouble.of(tierDollars(
                                    t,
                                    tierAfter(Duration.between(
                                            stopped, periods.get(t).start()))))
                            : OptionalDouble.empty());
        }
        return costs;
    }

    /** For each interval, when the status that it then has began. */
    public List<Instant> statusSince(List<Period> periods, BitSet online) {
        List<Instant> since = new ArrayList<>();
        Instant changed = lastChange(periods.get(0).start());
        for (int t = 0; t < periods.size(); t++) {
            changed = online.get(t) == (t == 0 ? initiallyOnline : online.get(t - 1))
                    ? changed
                    : periods.get(t).start();
            since.add(changed);
        }
        return since;
    }

    /**
     * The terms from a later moment, given its statuses until then.
     *
     * @param intervals for each new interval, the old one whose costs it has. None of its statuses is forced
     */
    public UnitTerms from(Instant moment, List<Period> periods, BitSet online, List<Integer> intervals) {
        int past = (int) periods.stream()
                .filter(period -> period.start().isBefore(moment))
                .count();
        Instant since =
                past == 0 ? lastChange(moment) : statusSince(periods, online).get(past - 1);
        return new UnitTerms(
                name,
                past == 0 ? initiallyOnline : online.get(past - 1),
                Duration.between(since, moment),
                minUp,
                minDown,
                intervals.stream().map(startDollars::get).toList(),
                coldStarts,
                intervals.stream().map(dollarsPerHour::get).toList(),
                Map.of());
    }

    /** Unless that is its initial status already, it has had it for long enough to change at once. */
    public UnitTerms initially(boolean online) {
        return online == initiallyOnline
                ? this
                : new UnitTerms(name, online, null, minUp, minDown, startDollars, coldStarts, dollarsPerHour, forced);
    }

    public UnitTerms withDollarsPerHour(List<Double> others) {
        return new UnitTerms(
                name, initiallyOnline, timeInStatus, minUp, minDown, startDollars, coldStarts, others, forced);
    }

    public UnitTerms withForced(Map<Integer, Boolean> others) {
        return new UnitTerms(
                name, initiallyOnline, timeInStatus, minUp, minDown, startDollars, coldStarts, dollarsPerHour, others);
    }

    public UnitTerms withoutMinimumTimes() {
        return new UnitTerms(
                name,
                initiallyOnline,
                timeInStatus,
                Duration.ZERO,
                Duration.ZERO,
                startDollars,
                coldStarts,
                dollarsPerHour,
                forced);
    }

    /** Whether its minimum times leave it a way to have its forced statuses. */
    public boolean canKeepToForced(List<Period> periods) {
        // For each status that it can be in, the soonest that it could leave it.
        Map<Boolean, Instant> held =
                Map.of(initiallyOnline, heldUntil(periods.get(0).start()));
        for (int t = 0; t < periods.size(); t++) {
            Instant now = periods.get(t).start();
            Map<Boolean, Instant> next = new HashMap<>(held);
            held.forEach((status, until) -> {
                if (!until.isAfter(now)) {
                    next.putIfAbsent(!status, now.plus(minimumTime(!status)));
                }
            });
            if (forced.containsKey(t)) {
                next.remove(!forced.get(t));
            }
            held = next;
        }
        return !held.isEmpty();
    }
}
