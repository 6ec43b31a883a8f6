package org.headroom.capacity.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.cost.NetCone.NetConeBasis;
import org.headroom.capacity.cost.NetCone.NetConePoint;
import org.headroom.capacity.search.LcrProblem;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.capacity.search.LcrSearch.LcrMethod;
import org.headroom.capacity.sensitivity.Scenario;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A search for locational capacity requirements.
 *
 * @param system The name of a stored system.
 * @param systemVersion The system's version. By default the newest.
 * @param method OPTIMIZED, the default, finds the least cost. PROPORTIONAL is for comparison. GIVEN only assesses the localities' own lcr.
 * @param criterion The reliability that the LCRs must give.
 * @param useFloors Whether the localities' floors apply. By default true.
 * @param seed The seed of the random outages: one seed always draws the same. By default 1.
 * @param otherSeeds On how many fresh seeds to check the LCRs and search again, from 0 to 9. By default 1.
 * @param years How many years to simulate. With relativeError, the most, by default 1,000,000.
 * @param relativeError The standard error to reach, as a share of LOLE. By default 0.01, unless years is given.
 * @param irm The installed reserve margin, as a share of the state's peak. With optimizeIrm, where the search starts.
 * @param peakLoadMw The state's forecast peak load, in MW.
 * @param levelOfExcessMw What is added to the state's requirement for costing, in MW. By default 0.
 * @param netCone The state's net CONE curve, as points.
 * @param netConeBasis What the state's net CONE curve is built from, instead of netCone.
 * @param shiftWeights How capacity is spread over the zones outside every locality, as shares that add up to 1. By default,
 *     as their installed capacity is.
 * @param localities The localities.
 * @param scenario Changes to make first. With one, the result has neither floorCostMillions nor irmNeeded.
 * @param optimizeIrm Whether to choose the installed reserve margin too, at least cost. Only OPTIMIZED can. By default false.
 */
public record LcrRequest(
        String system,
        @Nullable Integer systemVersion,
        @Nullable LcrMethod method,
        @Nullable Criterion criterion,
        @Nullable Boolean useFloors,
        @Nullable Long seed,
        @Nullable Integer otherSeeds,
        @Nullable Long years,
        @Nullable Double relativeError,
        double irm,
        double peakLoadMw,
        @Nullable Double levelOfExcessMw,
        @Nullable List<NetConePoint> netCone,
        @Nullable NetConeBasis netConeBasis,
        @Nullable Map<String, Double> shiftWeights,
        List<Locality> localities,
        @Nullable Scenario scenario,
        @Nullable Boolean optimizeIrm) {

    /**
     * The most loss of load allowed.
     *
     * @param index By default LOLE_DAYS.
     * @param limit In days a year. By default 0.1.
     */
    public record Criterion(
            @Nullable LoleIndex index, @Nullable Double limit) {
        public Criterion {
            Quantities.requireBetween("limit", limit, 0.001, 366, "Give it in days a year.");
        }

        Criterion withDefaults() {
            return new Criterion(requireNonNullElse(index, LoleIndex.LOLE_DAYS), requireNonNullElse(limit, 0.1));
        }
    }

    public LcrRequest {
        criterion = requireNonNullElse(criterion, new Criterion(null, null)).withDefaults();
        method = requireNonNullElse(method, LcrMethod.OPTIMIZED);
        if (method != LcrMethod.OPTIMIZED && requireNonNullElse(optimizeIrm, false)) {
            throw new InvalidValueException(
                    "optimizeIrm",
                    method + " looks at no cost, so it cannot choose the IRM. Use OPTIMIZED, or leave this out.");
        }
        useFloors = requireNonNullElse(useFloors, true);
        seed = requireNonNullElse(seed, 1L);
        otherSeeds = requireNonNullElse(otherSeeds, 1);
        Quantities.requireBetween("otherSeeds", otherSeeds, 0, 9, "Each takes about as long as the study itself.");
        relativeError = relativeError == null && years == null ? Double.valueOf(0.01) : relativeError;
        years = new StoppingRule(requireNonNullElse(years, 1_000_000L), relativeError, Set.of()).years();
    }

    LcrRequest pinned(int version, List<Locality> withImportLimits) {
        return new LcrRequest(
                system,
                version,
                method,
                criterion,
                useFloors,
                seed,
                otherSeeds,
                years,
                relativeError,
                irm,
                peakLoadMw,
                levelOfExcessMw,
                netCone,
                netConeBasis,
                shiftWeights,
                withImportLimits,
                scenario,
                optimizeIrm);
    }

    /** As one run of a sensitivity study, whose runs share a seed so that they differ by their changes and not by sampling error. */
    LcrRequest under(Scenario changes, LcrMethod byMethod, boolean withFloors) {
        return new LcrRequest(
                system,
                systemVersion,
                byMethod,
                criterion,
                withFloors,
                seed,
                0,
                years,
                relativeError,
                irm,
                peakLoadMw,
                levelOfExcessMw,
                netCone,
                netConeBasis,
                shiftWeights,
                localities,
                changes,
                byMethod == LcrMethod.OPTIMIZED ? optimizeIrm : null);
    }

    public LcrProblem problem(PowerSystem stored) {
        LcrProblem unchanged = problem(stored, Scenario.BASE);
        return scenario == null ? unchanged : Fields.under("scenario", () -> problem(stored, requireNonNull(scenario)));
    }

    LcrProblem problem(PowerSystem stored, Scenario changes) {
        Criterion wanted = requireNonNull(criterion);
        Areas areas = new Areas(
                new Areas.State(
                        irm, peakLoadMw, requireNonNullElse(levelOfExcessMw, 0.0), new NetCone(netCone, netConeBasis)),
                localities);
        if (method == LcrMethod.GIVEN) {
            areas.requirementsAsGiven();
        }
        Precision precision = new Precision(requireNonNull(years), relativeError, requireNonNull(wanted.limit));
        return LcrProblem.of(
                changes.applyTo(stored, localities),
                requireNonNullElse(optimizeIrm, false) ? changes.applyTo(areas).withFreeIrm() : changes.applyTo(areas),
                shiftWeights,
                requireNonNull(useFloors),
                requireNonNull(wanted.index),
                precision);
    }

    public LcrResult run(PowerSystem stored, Executor cores, Progress progress) {
        LcrSearch search = new LcrSearch(problem(stored), requireNonNull(method), requireNonNull(seed), cores);
        return scenario == null
                ? search.run(requireNonNull(otherSeeds), progress)
                : search.runWithoutFollowUps(requireNonNull(otherSeeds), progress);
    }
}
