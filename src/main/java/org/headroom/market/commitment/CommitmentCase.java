package org.headroom.market.commitment;

import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.rules.Rules;

/** A day-ahead market, and the resources in it whose status is to be chosen. It is checked whole, so that solving cannot fail. */
public final class CommitmentCase {

    public static final int MAX_UNITS = 1_000;

    /** A week, with the hour that autumn adds. */
    private static final Duration LONGEST = Duration.ofHours(7 * 24 + 1);

    private final MarketCase market;
    private final List<CommittableUnit> units;
    private final Rules rules;
    private final CommitmentProblem problem;

    public static CommitmentCase of(MarketCase market, List<CommittableUnit> units, Rules rules) {
        return new CommitmentCase(market, units, rules);
    }

    private CommitmentCase(MarketCase given, List<CommittableUnit> units, Rules rules) {
        Quantities.requireAtMost("units", units, MAX_UNITS);
        Names.requireDistinct("units", units, CommittableUnit::name);
        MarketCase.requireFitsOneProgram(given.resources(), given.intervals());
        requireConsecutive(given.intervals());
        this.units = List.copyOf(units);
        this.rules = rules;
        Map<String, Resource> resources = new LinkedHashMap<>();
        given.resources().forEach(resource -> resources.put(resource.name(), resource));
        Fields.check("units", units, unit -> resources.put(unit.name(), unit.initially(resources.get(unit.name()))));
        this.market = given.withResources(List.copyOf(resources.values()));

        List<Map<String, ResourceChange>> changes =
                market.intervals().stream().map(Interval::changesByName).toList();
        for (Resource.Status status : Resource.Status.values()) {
            requireOffersServe(status, changes);
        }
        this.problem = new CommitmentProblem(
                ClearingEngine.problem(market, rules), Fields.map("units", units, unit -> unit.terms(changes)));
    }

    /** Each unit's offers must be valid whether it is online or offline. */
    private void requireOffersServe(Resource.Status status, List<Map<String, ResourceChange>> changes) {
        Set<String> names = units.stream().map(CommittableUnit::name).collect(Collectors.toSet());
        MarketCase usually = market.withResources(market.resources().stream()
                .map(resource -> names.contains(resource.name()) ? resource.with(status) : resource)
                .toList());
        ClearingEngine.problem(
                usually.withIntervals(IntStream.range(0, changes.size())
                        .mapToObj(t -> market.intervals()
                                .get(t)
                                .withChanges(changes.get(t).values().stream()
                                        .filter(change -> names.contains(change.name()))
                                        .map(change -> change.withStatus(status))
                                        .toList()))
                        .toList()),
                rules);
    }

    private static void requireConsecutive(List<Interval> intervals) {
        for (int t = 1; t < intervals.size(); t++) {
            Instant expected = intervals.get(t - 1).end();
            if (!intervals.get(t).start().equals(expected)) {
                throw new InvalidValueException(
                        "intervals/" + t + "/start",
                        "Intervals must follow one another, so this should start at " + MarketClock.format(expected)
                                + ". Sort them, and fill any gap.");
            } else if (intervals.get(t).end().isAfter(intervals.get(0).start().plus(LONGEST))) {
                throw new InvalidValueException(
                        "intervals/" + t + "/start",
                        "This interval ends over a week after the first begins. Commit up to a week at a time.");
            }
        }
    }

    /** An ordinary case, with each unit's statuses as given, in the order of their names. */
    MarketCase committed(List<BitSet> online) {
        return CommittedStatuses.writtenInto(market, problem.terms(), online);
    }

    CommitmentProblem problem() {
        return problem;
    }

    List<CommittableUnit> units() {
        return units;
    }

    Rules rules() {
        return rules;
    }

    /** Whether it lasts at least as long as the market day that it starts in. */
    boolean lastsADay() {
        Instant first = market.intervals().get(0).start();
        Instant end = market.intervals().get(market.intervals().size() - 1).end();
        return Duration.between(first, end)
                        .compareTo(Period.ofDay(MarketClock.dayOf(first)).length())
                >= 0;
    }
}
