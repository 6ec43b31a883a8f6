package org.headroom.capacity.service;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.capacity.sensitivity.Preset;
import org.headroom.capacity.sensitivity.Scenario;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * An LCR study, to be run again under each of some scenarios. Give base or baseStudy, and a preset, scenarios or both.
 *
 * @param base The study. Its method, useFloors and otherSeeds are set aside.
 * @param baseStudy The id of an LCR study whose request is the base, instead of base.
 * @param preset NYISO for the 21 scenarios that NYISO tested its method on. A stored request has them in scenarios.
 * @param scenarios Scenarios of your own.
 * @param methods By default OPTIMIZED and PROPORTIONAL.
 * @param useFloors By default both true and false.
 */
public record SensitivityRequest(
        @Nullable LcrRequest base,
        @Nullable UUID baseStudy,
        @Nullable Preset preset,
        @Nullable List<Scenario> scenarios,
        @Nullable List<LcrSearch.LcrMethod> methods,
        @Nullable List<Boolean> useFloors) {

    private static final int MAX_SCENARIOS = 100;

    public SensitivityRequest {
        methods = distinct(
                "methods",
                requireNonNullElse(methods, List.of(LcrSearch.LcrMethod.OPTIMIZED, LcrSearch.LcrMethod.PROPORTIONAL)),
                List.of(LcrSearch.LcrMethod.values()));
        useFloors = distinct("useFloors", requireNonNullElse(useFloors, List.of(true, false)), List.of(true, false));
        Quantities.requireAtMost("scenarios", requireNonNullElse(scenarios, List.of()), MAX_SCENARIOS);
        if ((base == null) == (baseStudy == null)) {
            throw new InvalidValueException(
                    "base", "Give either base, an LCR study's request, or baseStudy, the id of one.");
        } else if (preset == null && (scenarios == null || scenarios.isEmpty())) {
            throw new InvalidValueException(
                    "scenarios", "There is nothing to vary. Give scenarios, or \"preset\": \"NYISO\".");
        }
    }

    private static <T> List<T> distinct(String field, List<T> given, List<T> inOrder) {
        if (given.isEmpty()) {
            throw new InvalidValueException(field, "Give at least one, or leave this out for both.");
        }
        return inOrder.stream().filter(given::contains).toList();
    }
}
