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
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.forecast.SuspectForecasts;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.requirement.Requirement.Basis;

/**
 * NYISO's composite requirement, {@code max(0, Σ mean·F + z·√Σ(deviation·F)²)}, where F is each component's day-ahead
 * forecast in the region. A row that lacks load or statistics is withheld, because a zero would look like an answer.
 */
public final class RequirementCalculator {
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
        List<RegionalForecast> regional =
                wholeDay.stream().map(RegionalForecast::of).toList();
        Map<UncertaintyProduct, ErrorEstimate> estimates = new EnumMap<>(UncertaintyProduct.class);
        scope.products().forEach(product -> estimates.put(product, model.estimate(day, product.horizon(), regional)));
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
                    estimates,
                    new InputWarnings(absences, suspects.getOrDefault(hour, List.of())),
                    requirements);
        }
    }

    private void addHour(
            Instant hour,
            List<ComponentForecast> zonal,
            Map<UncertaintyProduct, ErrorEstimate> estimates,
            InputWarnings inputs,
            List<Requirement> requirements) {
        List<RegionalForecast> regional =
                zonal.stream().map(RegionalForecast::of).toList();
        Map<UncertaintyProduct, SizedHour> products = new EnumMap<>(UncertaintyProduct.class);
        estimates.forEach((product, estimate) -> products.put(product, new SizedHour(estimate, regional)));
        for (Region region : scope.regions()) {
            List<Gap> loadGaps = loadGaps(zonal.get(Component.NET_LOAD.ordinal()), region);
            products.forEach((product, sized) -> {
                List<Gap> gaps = new ArrayList<>(loadGaps);
                if (sized.estimate().gap() != null) {
                    gaps.add(sized.estimate().gap());
                } else if (gaps.isEmpty()) {
                    gaps.addAll(sized.composite(region).gaps());
                }
                gaps.forEach(gap -> caveats.withhold(gap, hour, region, product));
                if (gaps.isEmpty()) {
                    requirements.add(requirement(hour, region, product, sized, inputs));
                }
            });
        }
    }

    private Requirement requirement(
            Instant hour, Region region, UncertaintyProduct product, SizedHour sized, InputWarnings inputs) {
        Composite composite = sized.composite(region);
        caveats.assume(composite, hour);
        List<Warning> suspect = inputs.suspectInputsOf(region, composite);
        suspect.forEach(warning -> caveats.assume(warning, hour));
        return new Requirement(
                hour,
                region,
                product,
                new Basis(scope.method(), scope.percentile(), sized.estimate().statistics()),
                composite,
                sized.level(region, scope.percentile()),
                inputs.codesOf(composite, suspect));
    }

    private static List<Gap> loadGaps(ComponentForecast load, Region region) {
        if (load.isEmpty()) {
            return List.of(Gap.NO_LOAD);
        }
        return region.zones().stream()
                .filter(zone -> !load.forecastMw().has(zone))
                .map(zone -> new Gap(
                        Gap.NO_LOAD.code(),
                        "Zone " + zone + " has no NET_LOAD forecast. Post one; 0 MW counts as none."))
                .toList();
    }
}
