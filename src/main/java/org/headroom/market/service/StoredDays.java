package org.headroom.market.service;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.HourRanges;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.clearing.Interval;
import org.headroom.market.dayahead.DayOffers;
import org.headroom.market.store.OfferStore;
import org.headroom.market.store.ResourceStore;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.store.ForecastStore;
import org.headroom.uncertainty.store.RevisionLog;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads what is stored for a market day: its offers, resources and load forecast. */
@Service
public class StoredDays {

    private final OfferStore offers;
    private final ResourceStore resources;
    private final ForecastStore forecasts;
    private final RevisionLog revisions;

    StoredDays(OfferStore offers, ResourceStore resources, ForecastStore forecasts, RevisionLog revisions) {
        this.offers = offers;
        this.resources = resources;
        this.forecasts = forecasts;
        this.revisions = revisions;
    }

    /** The moment given, unless that is absent or still to come: then now. What was stored by a past moment never changes. */
    public Instant pin(@Nullable Instant asOf) {
        Instant now = revisions.now();
        return asOf == null || asOf.isAfter(now) ? now : asOf;
    }

    public DayOffers offers(LocalDate date, Instant asOf) {
        long revision = revisions.inForce(asOf);
        DayOffers day = new DayOffers(date);
        offers.find(Period.ofDay(date), Market.DAY_AHEAD, null, revision).forEach(day::put);
        resources.all(revision).forEach(day::revise);
        return day;
    }

    /** For every hour of the period, the net load forecast of those zones that have one. */
    public SortedMap<Instant, Map<Zone, Double>> loadMw(Period period, Instant asOf) {
        SortedMap<Instant, Map<Zone, Double>> loadMw = new TreeMap<>();
        HourlyTable<ComponentForecast> stored = forecasts.find(period, revisions.inForce(asOf));
        for (Instant hour : period.hours()) {
            ComponentForecast forecast = stored.get(new ComponentHour(hour, Component.NET_LOAD));
            loadMw.put(
                    hour,
                    forecast == null
                            ? Map.of()
                            : forecast.usable().rows(DaysAhead.ONE).stream()
                                    .collect(Collectors.toMap(ZonalForecast::zone, ZonalForecast::forecastMw)));
        }
        return loadMw;
    }

    /** Refuses, at the pointer, hours that have no offers or that lack a zone's load. */
    public static void requireComplete(String pointer, List<Instant> hoursWithoutOffers, List<Interval> hours) {
        List<Fault> faults = new ArrayList<>();
        if (!hoursWithoutOffers.isEmpty()) {
            faults.add(Fault.at(
                    pointer,
                    "No DAY_AHEAD offers are stored for %s. Post them to /offers, or import NYISO's genbids."
                            .formatted(HourRanges.describe(hoursWithoutOffers))));
        }
        List<Interval> partial = hours.stream()
                .filter(hour -> hour.loadMw().size() < Zone.ALL.size())
                .toList();
        if (!partial.isEmpty()) {
            List<Zone> zones = Zone.ALL.stream()
                    .filter(zone ->
                            partial.stream().anyMatch(hour -> !hour.loadMw().containsKey(zone)))
                    .toList();
            faults.add(Fault.at(
                    pointer,
                    "The NET_LOAD forecast lacks %s in %s. Post it to /forecasts, or import NYISO's isolf."
                            .formatted(
                                    zones.equals(Zone.ALL) ? "some or all zones" : Names.list(zones),
                                    HourRanges.describe(partial.stream()
                                            .map(Interval::start)
                                            .toList()))));
        }
        if (!faults.isEmpty()) {
            throw new ProblemException(ProblemType.MISSING_DATA, faults);
        }
    }
}
