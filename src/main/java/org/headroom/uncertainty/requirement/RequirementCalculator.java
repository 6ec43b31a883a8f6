package org.headroom.uncertainty.requirement;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.requirement.Requirement.Basis;

/**
 * NYISO's composite requirement, {@code max(0, Σ mean·F + z·√Σ(deviation·F)²)}, where F is each component's day-ahead
 * forecast in the region. A row that lacks load or statistics is withheld, because a zero would look like an answer.
 */
public final class RequirementCalculator {
    private final RequirementScope scope;
    private final ErrorModel model;
    private final RequirementWarnings rowWarnings = new RequirementWarnings();

    /** The model must be that of the scope's method. */
    public RequirementCalculator(RequirementScope scope, ErrorModel model) {
        this.scope = scope;
        this.model = model;
    }

    /** Rows by hour, region and product. The forecasts should cover whole days, so that gaps in a day can be seen. */
    public List<Requirement> calculate(List<Instant> hours, HourlyTable<ComponentForecast> forecasts) {
        return calculate(hours, day -> new ScreenedDay(day, forecasts));
    }

    /** Calculates from days that are already screened. It asks for each once, in order. */
    public List<Requirement> calculate(List<Instant> hours, Function<LocalDate, ScreenedDay> days) {
        List<Requirement> requirements = new ArrayList<>();
        hours.stream()
                .collect(Collectors.groupingBy(MarketClock::dayOf, TreeMap::new, Collectors.toList()))
                .forEach((day, ofDay) -> addDay(day, ofDay, days.apply(day), requirements));
        return requirements;
    }

    /** What was withheld or assumed, in everything calculated so far. */
    public List<Warning> warnings() {
        return rowWarnings.warnings();
    }

    private void addDay(LocalDate day, List<Instant> hours, ScreenedDay forecasts, List<Requirement> requirements) {
        Map<UncertaintyProduct, ErrorEstimate> estimates = new EnumMap<>(UncertaintyProduct.class);
        for (UncertaintyProduct product : scope.products()) {
            estimates.put(product, model.estimate(day, product.horizon(), forecasts.forecasts()));
        }
        for (Instant hour : hours) {
            addHour(hour, forecasts.hour(hour), estimates, requirements);
        }
    }

    private void addHour(
            Instant hour,
            ScreenedDay.Hour inputs,
            Map<UncertaintyProduct, ErrorEstimate> estimates,
            List<Requirement> requirements) {
        inputs.warnings().absences().forEach(absence -> rowWarnings.assume(absence, hour));
        Map<UncertaintyProduct, SizedHour> products = new EnumMap<>(UncertaintyProduct.class);
        estimates.forEach((product, estimate) -> products.put(product, new SizedHour(estimate, inputs.forecasts())));
        for (Region region : scope.regions()) {
            products.forEach((product, sized) -> {
                List<MissingInput> missingInputs =
                        new ArrayList<>(requireNonNull(inputs.missingLoad().get(region)));
                if (sized.estimate().missingInput() != null) {
                    missingInputs.add(sized.estimate().missingInput());
                } else if (missingInputs.isEmpty()) {
                    missingInputs.addAll(sized.composite(region).missingInputs());
                }
                missingInputs.forEach(missingInput -> rowWarnings.withhold(missingInput, hour, region, product));
                if (missingInputs.isEmpty()) {
                    requirements.add(requirement(hour, region, product, sized, inputs.warnings()));
                }
            });
        }
    }

    private Requirement requirement(
            Instant hour, Region region, UncertaintyProduct product, SizedHour sized, InputWarnings inputs) {
        CompositeError composite = sized.composite(region);
        rowWarnings.assume(composite, hour);
        List<Warning> suspect = inputs.suspectInputsOf(region, composite);
        suspect.forEach(warning -> rowWarnings.assume(warning, hour));
        return new Requirement(
                hour,
                region,
                product,
                new Basis(scope.method(), scope.percentile(), sized.estimate().statistics()),
                composite,
                sized.level(region, scope.percentile()),
                inputs.codesOf(composite, suspect));
    }
}
