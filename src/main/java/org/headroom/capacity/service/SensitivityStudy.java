package org.headroom.capacity.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.capacity.sensitivity.LcrRange;
import org.headroom.capacity.sensitivity.Scenario;
import org.headroom.capacity.sensitivity.SensitivityRun;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.Study;
import org.headroom.platform.study.StudyKind;
import org.headroom.platform.study.StudyResults;
import org.springframework.stereotype.Service;

/** A set of LCR studies, one for each scenario and method, as a kind of study. */
@Service
public class SensitivityStudy extends StudyKind<SensitivityRequest, SensitivityResult> {
    private static final Warning NO_RESULT =
            new Warning(CapacityWarningCode.NO_RESULT, "The run failed or was cancelled.");

    private final LcrStudy lcrs;
    private final SystemService systems;
    private final StudyResults results;

    SensitivityStudy(LcrStudy lcrs, SystemService systems, StudyResults results) {
        super("SENSITIVITY", StoredForm.of(SensitivityRequest.class), StoredForm.of(SensitivityResult.class));
        this.lcrs = lcrs;
        this.systems = systems;
        this.results = results;
    }

    @Override
    public SensitivityRequest pin(SensitivityRequest asked) {
        LcrRequest base = asked.baseStudy() == null
                ? Fields.under("base", () -> lcrs.pin(requireNonNull(asked.base())))
                : results.named("baseStudy", asked.baseStudy(), lcrs).request();
        if (base.scenario() != null) {
            throw new InvalidValueException(
                    asked.base() == null ? "baseStudy" : "base/scenario",
                    "The base has a scenario of its own. Use one without.");
        }
        PowerSystem system = systems.get(base.system(), base.systemVersion());
        List<Scenario> preset =
                asked.preset() == null ? List.of() : asked.preset().scenarios(system, base.localities());
        List<Scenario> own = requireNonNullElse(asked.scenarios(), List.of());
        Set<String> names = new HashSet<>(List.of(Scenario.BASE.name()));
        Consumer<Scenario> check = scenario -> {
            if (!names.add(scenario.name())) {
                throw new InvalidValueException(
                        "name", "Another scenario, or the base, has this name. Use each name once.");
            }
            base.problem(system, scenario);
        };
        requireNonNull(asked.methods())
                .forEach(method -> Fields.under(
                        "base", () -> base.under(Scenario.BASE, method, true).problem(system)));
        Fields.check("preset", preset, check);
        Fields.check("scenarios", own, check);
        return new SensitivityRequest(
                base,
                null,
                null,
                Stream.concat(preset.stream(), own.stream()).toList(),
                asked.methods(),
                asked.useFloors());
    }

    @Override
    public List<Part<?>> parts(SensitivityRequest request) {
        List<Part<?>> parts = new ArrayList<>();
        for (LcrSearch.LcrMethod method : requireNonNull(request.methods())) {
            for (boolean useFloors : requireNonNull(request.useFloors())) {
                Stream.concat(Stream.of(Scenario.BASE), requireNonNull(request.scenarios()).stream())
                        .forEach(scenario -> parts.add(
                                new Part<>(lcrs, requireNonNull(request.base()).under(scenario, method, useFloors))));
            }
        }
        return parts;
    }

    @Override
    public Supplier<SensitivityResult> run(SensitivityRequest request, Attempt attempt) {
        List<SensitivityRun> runs = new ArrayList<>();
        Map<Warning, Set<String>> scenariosByCode = new TreeMap<>(Comparator.comparing(Warning::code));
        for (Study<LcrRequest, LcrResult> part : results.partsOf(attempt.study(), lcrs)) {
            SensitivityRun run = run(part);
            runs.add(run);
            for (Warning warning :
                    part.result() == null ? List.of(NO_RESULT) : part.result().warnings()) {
                scenariosByCode
                        .computeIfAbsent(warning, first -> new LinkedHashSet<>())
                        .add(run.scenario());
            }
        }
        List<Warning> warnings = scenariosByCode.entrySet().stream()
                .map(entry -> entry.getKey()
                        .withDetail(Warning.sample(
                                "scenario(s) have a run whose study says "
                                        + entry.getKey().code(),
                                entry.getValue())))
                .toList();
        return () -> new SensitivityResult(
                runs,
                LcrRange.of(
                        runs,
                        requireNonNull(request.scenarios()),
                        requireNonNull(request.base()).localities()),
                warnings);
    }

    private static SensitivityRun run(Study<LcrRequest, LcrResult> part) {
        LcrRequest asked = part.request();
        String scenario = requireNonNull(asked.scenario()).name();
        LcrResult result = part.result();
        return result == null
                ? new SensitivityRun(
                        scenario,
                        requireNonNull(asked.method()),
                        requireNonNull(asked.useFloors()),
                        part.id(),
                        null,
                        null,
                        null,
                        null,
                        part.error() == null
                                ? "It was cancelled."
                                : part.error().detail(),
                        null)
                : new SensitivityRun(
                        scenario,
                        requireNonNull(asked.method()),
                        requireNonNull(asked.useFloors()),
                        part.id(),
                        result.feasible(),
                        result.lcrs(),
                        result.costMillions(),
                        result.reliability(),
                        null,
                        result.irm());
    }
}
