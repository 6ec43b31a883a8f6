package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a system's parts. An entry replaces the one of its name, or else is added. To remove one, give it no MW.
 *
 * @param units Units, with any hourly or seasonal figures.
 * @param ties Ties, with any hourly or seasonal limits.
 * @param tieGroups Limits on groups of ties.
 * @param storage Stores of energy.
 * @param demandResponse Demand response.
 * @param emergencySteps Emergency steps, each replacing the one of its step and zone.
 * @param weatherYearProbabilities New probabilities, by weather year. With those left as they are, they add up to 1.
 * @param maxAssistanceMw A new cap on what external zones supply, in MW.
 */
public record SystemChanges(
        @Nullable List<Unit> units,
        @Nullable List<Tie> ties,
        @Nullable List<TieGroup> tieGroups,
        @Nullable List<StorageUnit> storage,
        @Nullable List<DemandResponse> demandResponse,
        @Nullable List<EmergencyStep> emergencySteps,
        @Nullable Map<String, Double> weatherYearProbabilities,
        @Nullable Double maxAssistanceMw) {

    public PowerSystem applyTo(PowerSystem system) {
        Map<String, Double> probabilities = requireNonNullElse(weatherYearProbabilities, Map.of());
        List<WeatherYear> years = PowerSystem.listed(system.weatherYears());
        probabilities
                .keySet()
                .forEach(name -> SystemCheck.requireKnown(
                        "weatherYearProbabilities" + Fields.step(name),
                        name,
                        years.stream().map(WeatherYear::name).toList(),
                        "weather year"));
        return new PowerSystem(
                system.firstDay(),
                system.loadBinProbabilities(),
                system.zones(),
                revised(system.units(), units, Unit::name),
                system.profiles(),
                revised(system.ties(), ties, Tie::name),
                revised(system.tieGroups(), tieGroups, TieGroup::name),
                revised(system.storage(), storage, StorageUnit::name),
                revised(system.demandResponse(), demandResponse, DemandResponse::name),
                revised(system.emergencySteps(), emergencySteps, EmergencyStep::key),
                years.stream()
                        .map(year -> new WeatherYear(
                                year.name(),
                                probabilities.getOrDefault(year.name(), year.probability()),
                                year.loadMw(),
                                year.outputMw()))
                        .toList(),
                Fields.latest(system.maxAssistanceMw(), maxAssistanceMw));
    }

    /** The changes come first, so that a fault in one is placed at its own entry. */
    private static <T> List<T> revised(@Nullable List<T> stored, @Nullable List<T> changes, Function<T, String> key) {
        Set<String> changed = PowerSystem.listed(changes).stream().map(key).collect(Collectors.toSet());
        return Stream.concat(
                        PowerSystem.listed(changes).stream(),
                        PowerSystem.listed(stored).stream().filter(entry -> !changed.contains(key.apply(entry))))
                .toList();
    }
}
