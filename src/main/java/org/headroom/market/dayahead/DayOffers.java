package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNull;
import static org.headroom.grid.InvalidValueException.quote;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceParameters;
import org.jspecify.annotations.Nullable;

/** One market day's day-ahead offers, by resource and hour, and the parameters of those resources. */
public final class DayOffers {
    private final Period day;
    private final SortedMap<String, NavigableMap<Integer, Offer>> offers = new TreeMap<>();
    private final Map<String, ResourceParameters> parameters = new HashMap<>();

    public DayOffers(LocalDate date) {
        day = Period.ofDay(date);
    }

    /** Replaces any earlier offer of that resource and hour. */
    public void put(Offer offer) {
        if (offer.market() != Market.DAY_AHEAD || !day.contains(offer.hourBeginning())) {
            throw new InvalidValueException(
                    offer.market() == Market.DAY_AHEAD ? "hourBeginning" : "market",
                    "This is not a DAY_AHEAD offer for the day that is being committed. Correct it, or remove it.");
        }
        int hour = (int) Duration.between(day.start(), offer.hourBeginning()).toHours();
        NavigableMap<Integer, Offer> ofResource = offers.computeIfAbsent(offer.resource(), first -> new TreeMap<>());
        ofResource.put(hour, offer);
        if (!offer.hasCapacity()) {
            ofResource.remove(hour);
        }
        if (ofResource.isEmpty()) {
            offers.remove(offer.resource());
        }
    }

    /** Takes the values that the row gives, and keeps the resource's others. */
    public void revise(ResourceParameters row) {
        parameters.merge(row.name(), row, ResourceParameters::revisedBy);
    }

    /** Fills what is still absent from each resource's parameters, given its offers. */
    public void assume(Function<Collection<Offer>, ResourceParameters> assumed) {
        offers.forEach((name, ofResource) ->
                parameters.put(name, assumed.apply(ofResource.values()).revisedBy(parametersOf(name))));
    }

    /** Those that are available in any hour, in order. */
    public Set<String> resources() {
        return Collections.unmodifiableSet(offers.keySet());
    }

    public ResourceParameters parametersOf(String resource) {
        return parameters.getOrDefault(resource, ResourceParameters.none(resource));
    }

    public Stream<Offer> all() {
        return offers.values().stream().flatMap(ofResource -> ofResource.values().stream());
    }

    public List<Instant> hoursWithoutOffers() {
        Set<Instant> offered = all().map(Offer::hourBeginning).collect(Collectors.toSet());
        return day.hours().stream().filter(hour -> !offered.contains(hour)).toList();
    }

    /** Every resource must have a zone. The intervals are the day's hours, with their load and targets. */
    public DayAheadMarket market(
            List<Interval> hours, List<ZonalInterface> interfaces, NetImports imports, FleetState initial) {
        List<OfferedResource> offered = offers.keySet().stream()
                .map(name -> offered(name, hours.size(), initial.of(name)))
                .toList();
        List<Interval> intervals = IntStream.range(0, hours.size())
                .mapToObj(hour -> imports.addTo(hours.get(hour)
                        .withChanges(
                                offered.stream().map(it -> it.changeIn(hour)).toList())))
                .toList();
        List<Resource> resources = Stream.concat(
                        offered.stream().map(OfferedResource::resource), imports.resources(hours).stream())
                .toList();

        List<CommittableUnit> units = new ArrayList<>();
        List<String> shortened = new ArrayList<>();
        for (OfferedResource resource : offered) {
            if (!resource.isStorage()) {
                CommittableUnit unit = resource.unit();
                Map<Integer, Boolean> forced = resource.forcedOnline();
                if (!canKeepTo(unit, forced)) {
                    shortened.add(unit.name());
                    unit = shortenedToFit(unit, forced);
                }
                units.add(unit);
            }
        }
        List<Warning> warnings = Stream.of(
                        Warning.naming(
                                MarketWarningCode.INITIAL_STATE_ASSUMED,
                                "unit(s) have no known state as the day begins, and were free to start it online or offline",
                                units.stream()
                                        .map(CommittableUnit::name)
                                        .filter(name -> initial.of(name) == null)
                                        .toList()),
                        Warning.naming(
                                MarketWarningCode.MINIMUM_TIMES_SHORTENED,
                                "unit(s) are self-committed or unavailable in hours that their minimum up or down times do not allow, so those times were shortened for the day",
                                shortened),
                        Warning.naming(
                                MarketWarningCode.STORAGE_COSTS_IGNORED,
                                "storage resource(s) offer a minimum-generation or start-up cost, which is not counted, since storage is online whenever it offers",
                                offered.stream()
                                        .filter(OfferedResource::isStorageWithCommitmentCosts)
                                        .map(it -> it.resource().name())
                                        .toList()),
                        Warning.naming(
                                MarketWarningCode.RESERVE_NOT_OFFERED,
                                "resource(s) could supply reserve but give no price for it in some hours, and supply none in those",
                                offered.stream()
                                        .filter(OfferedResource::withholdsReserve)
                                        .map(it -> it.resource().name())
                                        .toList()))
                .flatMap(Optional::stream)
                .toList();
        return new DayAheadMarket(
                new MarketCase(Market.DAY_AHEAD, resources, interfaces, intervals), units, initial, warnings);
    }

    private OfferedResource offered(String name, int hours, @Nullable InitialState known) {
        ResourceParameters given = parametersOf(name);
        OfferedResource resource = new OfferedResource(
                given, requireNonNull(given.zone()), requireNonNull(offers.get(name)), hours, known);
        if (resource.draws() && !resource.isStorage()) {
            throw new InvalidValueException(
                    "",
                    "%s offers a negative minMw, but its type is %s. Make it STORAGE, or correct the offer."
                            .formatted(quote(name), given.type()));
        }
        return resource;
    }

    /** Offers win over minimum times, which are cut no more than they must be. With none left, any statuses will do. */
    private CommittableUnit shortenedToFit(CommittableUnit unit, Map<Integer, Boolean> forced) {
        return IntStream.iterate(day.hours().size(), most -> most - 1)
                .mapToObj(unit::withMinimumTimesAtMost)
                .filter(shorter -> canKeepTo(shorter, forced))
                .findFirst()
                .orElseThrow();
    }

    private boolean canKeepTo(CommittableUnit unit, Map<Integer, Boolean> forced) {
        List<Period> hours =
                day.hours().stream().map(hour -> Period.ofMinutes(hour, 60)).toList();
        return unit.terms(hours.size()).withForced(forced).canKeepToForced(hours);
    }
}
