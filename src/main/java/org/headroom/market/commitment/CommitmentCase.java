package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceType;
import org.headroom.market.rules.Rules;
import org.jspecify.annotations.Nullable;

/** A day-ahead market, and the resources in it whose status is to be chosen. It is checked whole, so that solving cannot fail. */
public final class CommitmentCase {
    public static final int MAX_UNITS = 1_000;

    private final MarketCase market;
    private final Rules rules;
    private final List<UnitDay> days;

    public static CommitmentCase of(MarketCase market, List<CommittableUnit> units, Rules rules) {
        return new CommitmentCase(market, units, rules);
    }

    private CommitmentCase(MarketCase given, List<CommittableUnit> units, Rules rules) {
        Quantities.requireAtMost("units", units, MAX_UNITS);
        Names.requireDistinct("units", units, CommittableUnit::name);
        requireHoursOfOneDay(given.intervals());
        this.rules = rules;
        Map<String, Resource> resources = new LinkedHashMap<>();
        given.resources().forEach(resource -> resources.put(resource.name(), resource));
        Fields.check("units", units, unit -> resources.put(unit.name(), initially(unit, resources.get(unit.name()))));
        this.market =
                new MarketCase(given.market(), List.copyOf(resources.values()), given.interfaces(), given.intervals());
        // Each unit's offers must do in either status. With these as the usual ones, a fault is placed at the resource.
        Set<String> names = units.stream().map(CommittableUnit::name).collect(Collectors.toSet());
        for (Resource.Status status : Resource.Status.values()) {
            List<Resource> all = market.resources().stream()
                    .map(resource -> names.contains(resource.name()) ? resource.with(status) : resource)
                    .toList();
            ClearingEngine.check(new MarketCase(market.market(), all, market.interfaces(), market.intervals()), rules);
            ClearingEngine.check(
                    market.withIntervals(market.intervals().stream()
                            .map(hour -> hour.withChanges(names.stream()
                                    .map(name -> hour.changeTo(name).withStatus(status))
                                    .toList()))
                            .toList()),
                    rules);
        }
        this.days = Fields.map(
                        "units",
                        units,
                        unit -> UnitDay.of(unit, requireNonNull(resources.get(unit.name())), given.intervals()))
                .stream()
                .sorted(Comparator.comparing(day -> day.unit().name()))
                .toList();
    }

    private static void requireHoursOfOneDay(List<Interval> intervals) {
        Instant first = intervals.get(0).start();
        MarketClock.requireHourBeginning("intervals/0/start", first);
        for (int hour = 0; hour < intervals.size(); hour++) {
            Interval interval = intervals.get(hour);
            Instant expected = first.plus(MarketClock.HOUR.multipliedBy(hour));
            if (interval.minutes() != 60) {
                throw new InvalidValueException(
                        "intervals/" + hour + "/minutes", "Units are committed by the hour. Give 60.");
            } else if (!interval.start().equals(expected)) {
                throw new InvalidValueException(
                        "intervals/" + hour + "/start",
                        "Hours must follow one another, so this should start at " + MarketClock.format(expected)
                                + ". Sort them, and fill any gap.");
            } else if (!MarketClock.dayOf(expected).equals(MarketClock.dayOf(first))) {
                throw new InvalidValueException(
                        "intervals/" + hour + "/start",
                        "This hour is in the next market day. Commit one day at a time.");
            }
        }
    }

    /** The resource in its initial status. One that is offline starts its ramp from nothing. */
    private static Resource initially(CommittableUnit unit, @Nullable Resource resource) {
        if (resource == null) {
            throw new InvalidValueException(
                    "name",
                    InvalidValueException.quote(unit.name())
                            + " is not among the resources. Add it there, or correct the name.");
        } else if (resource.type() == ResourceType.STORAGE) {
            throw new InvalidValueException(
                    "name", "Storage is not committed, because its charge is not modelled. Leave it out of units.");
        } else if (resource.status() != null && resource.status() != unit.initialStatus()) {
            throw new InvalidValueException(
                    "initialStatus",
                    "The resource's own status is " + resource.status()
                            + ". Leave that out, as it is chosen for each hour.");
        }
        Ramp ramp = resource.ramp();
        Double initialMw = ramp == null ? null : ramp.initialMw();
        if (initialMw != null
                && (unit.startsOnline()
                        ? initialMw == 0 && requireNonNullElse(resource.minMw(), 0.0) > 0
                        : initialMw != 0)) {
            throw new InvalidValueException(
                    "initialStatus",
                    "It cannot be %s at the ramp's initialMw of %s. Correct one."
                            .formatted(unit.initialStatus(), Quantities.plain(initialMw)));
        }
        return resource.with(unit.initialStatus())
                .with(
                        ramp == null || unit.startsOnline()
                                ? ramp
                                : new Ramp(ramp.upMwPerMin(), ramp.downMwPerMin(), 0.0));
    }

    /** An ordinary case, with each unit's status by hour as given, in the order of {@link #days}. */
    MarketCase committed(List<List<Boolean>> online) {
        return withStatuses(online, true);
    }

    /** The same, for a program that will choose other statuses, and so must not find a unit barred from reserve. */
    MarketCase steadiest() {
        return withStatuses(days.stream().map(UnitDay::steadiest).toList(), false);
    }

    private MarketCase withStatuses(List<List<Boolean>> online, boolean barResting) {
        List<Interval> intervals = new ArrayList<>();
        for (int hour = 0; hour < market.intervals().size(); hour++) {
            Interval interval = market.intervals().get(hour);
            List<ResourceChange> changes = new ArrayList<>();
            for (int i = 0; i < days.size(); i++) {
                ResourceChange change = interval.changeTo(days.get(i).unit().name())
                        .withStatus(online.get(i).get(hour) ? Resource.Status.ONLINE : Resource.Status.OFFLINE);
                changes.add(
                        barResting && days.get(i).isResting(online.get(i), hour) ? change.withFixedSchedule() : change);
            }
            intervals.add(interval.withChanges(changes));
        }
        return market.withIntervals(intervals);
    }

    /** In the order of their names, so that the order they were given in cannot matter. */
    List<UnitDay> days() {
        return days;
    }

    Rules rules() {
        return rules;
    }

    boolean isWholeDay() {
        return market.intervals().size()
                == Period.ofDay(MarketClock.dayOf(market.intervals().get(0).start()))
                        .hours()
                        .size();
    }
}
