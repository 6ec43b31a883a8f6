package org.headroom.market.pglib;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.Interval;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.jspecify.annotations.Nullable;

/** One of the library's files, which has one bus and one spinning reserve requirement. Each field is the file's, in camel case. */
public record PglibCase(
        int timePeriods,
        List<Double> demand,
        List<Double> reserves,
        Map<String, ThermalGenerator> thermalGenerators,
        Map<String, RenewableGenerator> renewableGenerators) {

    public static final String RULES = "pglib-uc";

    /** The files have no dates. This one lies before any of NYISO's markets, so the clearing hides no real prices. */
    public static final Instant START = MarketClock.startOf(LocalDate.of(1990, 1, 1));

    static final Zone ZONE = Zone.A;
    private static final int MAX_HOURS = 168;

    /** Its hourly range, at no cost. */
    public record RenewableGenerator(
            List<Double> powerOutputMinimum,
            List<Double> powerOutputMaximum,
            @Nullable String name) {}

    public PglibCase {
        Quantities.requireBetween("time_periods", timePeriods, 1, MAX_HOURS, "Commit up to a week of hours.");
        requireHourlyMw("demand", demand, timePeriods);
        requireHourlyMw("reserves", reserves, timePeriods);
        if (thermalGenerators.size() > CommitmentCase.MAX_UNITS) {
            throw new InvalidValueException(
                    "thermal_generators", "There are over " + CommitmentCase.MAX_UNITS + " units. Give fewer.");
        }
        renewableGenerators.forEach((name, renewable) -> {
            String field = "renewable_generators" + Fields.step(name);
            Names.requireName(field, name);
            if (thermalGenerators.containsKey(name)) {
                throw new InvalidValueException(field, "A thermal generator has this name too. Rename one.");
            }
            requireHourlyMw(field + "/power_output_minimum", renewable.powerOutputMinimum, timePeriods);
            requireHourlyMw(field + "/power_output_maximum", renewable.powerOutputMaximum, timePeriods);
            for (int t = 0; t < timePeriods; t++) {
                Quantities.requireBetween(
                        field + "/power_output_minimum/" + t,
                        renewable.powerOutputMinimum.get(t),
                        0,
                        renewable.powerOutputMaximum.get(t),
                        "It cannot pass the maximum.");
            }
        });
    }

    private static void requireHourlyMw(String field, List<Double> mw, int hours) {
        if (mw.size() != hours) {
            throw new InvalidValueException(
                    field,
                    "There are %s values, and time_periods is %s. Give one for each.".formatted(mw.size(), hours));
        }
        Fields.check(field, mw, value -> Quantities.requireMw("", value));
    }

    public List<Resource> resources() {
        Stream<Resource> renewables = renewableGenerators.entrySet().stream().map(entry -> {
            double mostMw = Collections.max(entry.getValue().powerOutputMaximum);
            return new ResourceChange(
                            entry.getKey(),
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            List.of(new EnergyBlock(mostMw, 0)),
                            null,
                            null,
                            null)
                    .applyTo(Resource.of(entry.getKey(), ZONE, null, mostMw));
        });
        return Stream.concat(ofEachThermal(ThermalGenerator::resource).stream(), renewables)
                .toList();
    }

    public List<CommittableUnit> units() {
        return ofEachThermal(ThermalGenerator::unit);
    }

    private <T> List<T> ofEachThermal(BiFunction<ThermalGenerator, String, T> convert) {
        return thermalGenerators.entrySet().stream()
                .map(entry -> Fields.under(
                        "thermal_generators" + Fields.step(entry.getKey()),
                        () -> convert.apply(entry.getValue(), entry.getKey())))
                .toList();
    }

    public List<Interval> intervals() {
        return IntStream.range(0, timePeriods)
                .mapToObj(t -> Interval.of(START.plus(Duration.ofHours(t)), 60, Map.of(ZONE, demand.get(t)), null)
                        .withTargets(Map.of(Region.NYCA, Map.of(ReserveProduct.SPIN, reserves.get(t))))
                        .withChanges(renewableGenerators.entrySet().stream()
                                .map(entry -> ResourceChange.none(entry.getKey())
                                        .withLimits(
                                                entry.getValue()
                                                        .powerOutputMinimum
                                                        .get(t),
                                                entry.getValue()
                                                        .powerOutputMaximum
                                                        .get(t)))
                                .toList()))
                .toList();
    }
}
