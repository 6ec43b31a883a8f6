package org.headroom.capacity.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.headroom.adequacy.simulation.RiskIndex;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.capacity.accreditation.Accreditation;
import org.headroom.capacity.accreditation.AccreditationResult;
import org.headroom.capacity.accreditation.Addition;
import org.headroom.capacity.accreditation.CandidateResource;
import org.headroom.capacity.accreditation.ResourceClasses;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A study of what some resources are worth in perfect capacity. Give candidates, a preset or both.
 *
 * @param system The name of a stored system.
 * @param systemVersion The system's version. By default the newest.
 * @param index The measure of risk that is held equal. By default LOLE_DAYS.
 * @param seed The seed of the random outages: one seed always draws the same. By default 1.
 * @param years How many years each simulation has. By default 10,000.
 * @param candidates The resources, each added to the system alone.
 * @param preset NYISO for 100 MW of each of NYISO's classes in each capacity region.
 * @param adjustmentsMw Perfect capacity that the system gains first, in MW by zone, such as an LCR study's. A negative value takes it away.
 * @param criterion With this, the system is then brought to that LOLE, by perfect capacity in proportion to each zone's peak load.
 */
public record AccreditationRequest(
        String system,
        @Nullable Integer systemVersion,
        @Nullable RiskIndex index,
        @Nullable Long seed,
        @Nullable Long years,
        @Nullable List<CandidateResource> candidates,
        @Nullable ClassPreset preset,
        @Nullable Map<String, Double> adjustmentsMw,
        LcrRequest.@Nullable Criterion criterion) {

    /** A ready set of candidates. */
    public enum ClassPreset {
        NYISO
    }

    private static final int MAX_CANDIDATES = 100;

    public AccreditationRequest {
        index = requireNonNullElse(index, RiskIndex.LOLE_DAYS);
        seed = requireNonNullElse(seed, 1L);
        years = StoppingRule.after(requireNonNullElse(years, 10_000L)).years();
        candidates = List.copyOf(requireNonNullElse(candidates, List.of()));
        criterion = criterion == null ? null : criterion.withDefaults();
        Quantities.requireAtMost("candidates", candidates, MAX_CANDIDATES);
        Names.requireDistinct("candidates", candidates, CandidateResource::name);
        if (preset == null && candidates.isEmpty()) {
            throw new InvalidValueException(
                    "candidates", "There is nothing to accredit. Give candidates, or \"preset\": \"NYISO\".");
        }
    }

    AccreditationRequest pinned(int version) {
        return new AccreditationRequest(
                system, version, index, seed, years, candidates, preset, adjustmentsMw, criterion);
    }

    void check(PowerSystem stored) {
        new SystemCheck(stored.zones()).checkAdjustments(requireNonNullElse(adjustmentsMw, Map.of()));
        List<String> taken = preset == null ? List.of() : new ResourceClasses(stored).names();
        Fields.check("candidates", requireNonNull(candidates), candidate -> {
            if (taken.contains(candidate.name())) {
                throw new InvalidValueException("name", "The preset has a candidate of this name. Use another.");
            }
            candidate.addedTo(stored);
        });
    }

    public AccreditationResult run(PowerSystem stored, Executor cores, Progress progress) {
        Accreditation accreditation = new Accreditation(
                stored,
                requireNonNullElse(adjustmentsMw, Map.of()),
                requireNonNull(index),
                requireNonNull(seed),
                requireNonNull(years),
                cores);
        if (criterion != null) {
            accreditation.bringTo(requireNonNull(criterion.index()), requireNonNull(criterion.limit()), progress);
        }
        ResourceClasses classes = preset == null ? null : new ResourceClasses(stored);
        List<Supplier<Addition>> additions = new ArrayList<>(classes == null ? List.of() : classes.additions());
        requireNonNull(candidates).forEach(candidate -> additions.add(() -> candidate.addedTo(stored)));
        return accreditation.of(additions, classes == null ? List.of() : classes.warnings(), progress);
    }
}
