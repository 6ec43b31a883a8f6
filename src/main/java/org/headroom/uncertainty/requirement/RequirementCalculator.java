package org.headroom.uncertainty.requirement;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.SuspectForecasts;
import org.headroom.uncertainty.forecast.ZonalMw;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.requirement.Requirement.Basis;

/**
 * NYISO's composite requirement, {@code max(0, Σ mean·F + z·√Σ(deviation·F)²)}, where F is each component's day-ahead
 * forecast in the region. A row that lacks load or statistics is withheld, because a zero would look like an answer.
 */
public final class RequirementCalculator {
    private static final Gap NO_LOAD =
            new Gap("NO_LOAD_FORECAST", "There is no NET_LOAD forecast. Post one for each zone; 0 MW counts as none.");

    /** What one product's requirements rest on, for one day. */
    private record Footing(Outlook outlook, Basis basis) {}

    private final RequirementScope scope;
    private final ErrorModel model;
    private final Caveats caveats = new Caveats();

    /** The model must be that of the scope's method. */
    public RequirementCalculator(RequirementScope scope, ErrorModel model) {
        this.scope = scope;
        this.model = model;
    }

    /** Rows by hour, region and product. The forecasts should cover whole days, so that holes in a day can be seen. */
    public List<Requirement> calculate(List<Instant> hours, HourlyTable<ComponentForecast> forecasts) {
        List<Requirement> requirements = new ArrayList<>();
        hours.stream()
                .collect(Collectors.groupingBy(MarketClock::dayOf, TreeMap::new, Collectors.toList()))
                .forEach((day, ofDay) -> addDay(day, ofDay, forecasts, requirements));
        return requirements;
    }

    /** What was withheld or assumed, in everything calculated so far. */
    public List<Warning> warnings() {
        return caveats.warnings();
    }

    private void addDay(
            LocalDate day,
            List<Instant> hours,
            HourlyTable<ComponentForecast> forecasts,
            List<Requirement> requirements) {
        List<ComponentForecast> wholeDay = forecasts.within(Period.ofDay(day)).stream()
                .map(ComponentForecast::usable)
                .toList();
        Map<Instant, List<Finding>> suspects = SuspectForecasts.in(wholeDay).stream()
                .collect(Collectors.groupingBy(finding -> finding.key().hour()));
        List<StatewideForecast> statewide = wholeDay.stream()
                .filter(forecast -> forecast.key().component().isRenewable()
                        || loadGaps(forecast, Region.NYCA).isEmpty())
                .map(StatewideForecast::of)
                .toList();
        Map<UncertaintyProduct, Footing> footings = new EnumMap<>(UncertaintyProduct.class);
        for (UncertaintyProduct product : scope.products()) {
            Outlook outlook = model.outlook(day, product.horizon(), statewide);
            double zScore = outlook.multiplier().applyAsDouble(scope.percentile());
            footings.put(
                    product,
                    new Footing(outlook, new Basis(scope.method(), scope.percentile(), zScore, outlook.statistics())));
        }
        RenewableSites sites = new RenewableSites(wholeDay);
        for (Instant hour : hours) {
            List<ComponentForecast> ofHour = Component.ALL.stream()
                    .map(component -> new ComponentHour(hour, component))
                    .map(key -> requireNonNullElse(forecasts.get(key), ComponentForecast.none(key))
                            .usable())
                    .toList();
            List<Warning> absences = sites.absentFrom(ofHour);
            absences.forEach(absence -> caveats.assume(absence, hour));
            addHour(
                    hour,
                    ofHour,
                    footings,
                    new InputDoubts(absences, suspects.getOrDefault(hour, List.of())),
                    requirements);
        }
    }

    private void addHour(
            Instant hour,
            List<ComponentForecast> zonal,
            Map<UncertaintyProduct, Footing> footings,
            InputDoubts doubts,
            List<Requirement> requirements) {
        List<StatewideForecast> statewide =
                zonal.stream().map(StatewideForecast::of).toList();
        for (Region region : scope.regions()) {
            List<Gap> loadGaps = loadGaps(zonal.get(Component.NET_LOAD.ordinal()), region);
            footings.forEach((product, footing) -> {
                List<Gap> gaps = new ArrayList<>(loadGaps);
                if (footing.outlook.gap() != null) {
                    gaps.add(footing.outlook.gap());
                } else if (gaps.isEmpty()) {
                    Composite composite = Composite.of(
                            footing.outlook,
                            statewide,
                            forecast -> zonal.get(forecast.component().ordinal())
                                    .forecastMw()
                                    .total(region));
                    gaps.addAll(composite.gaps());
                    if (gaps.isEmpty()) {
                        caveats.assume(composite, hour);
                        List<Warning> suspect = doubts.suspectInputsOf(region, composite);
                        suspect.forEach(doubt -> caveats.assume(doubt, hour));
                        requirements.add(new Requirement(
                                hour, region, product, footing.basis, composite, doubts.codesOf(composite, suspect)));
                    }
                }
                gaps.forEach(gap -> caveats.withhold(gap, hour, region, product));
            });
        }
    }

    private static List<Gap> loadGaps(ComponentForecast load, Region region) {
        if (load.forecastMw().equals(ZonalMw.NONE)) {
            return List.of(NO_LOAD);
        }
        return region.zones().stream()
                .filter(zone -> !load.forecastMw().has(zone))
                .map(zone -> new Gap(
                        NO_LOAD.code(), "Zone " + zone + " has no NET_LOAD forecast. Post one; 0 MW counts as none."))
                .toList();
    }
}
