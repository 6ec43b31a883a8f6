package org.headroom.capacity.sensitivity;

import java.util.Map;
import java.util.UUID;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.capacity.search.LcrSearch;
import org.jspecify.annotations.Nullable;

/**
 * One scenario under one method.
 *
 * @param scenario The scenario's name.
 * @param method The method that found the LCRs.
 * @param useFloors Whether the floors applied.
 * @param study The id of the LCR study that ran it, which has the rest of its result.
 * @param feasible Whether the run's LCRs meet the criterion. Absent, like its other results, if the study did not succeed.
 * @param lcrs The LCRs by locality, as shares of peak load.
 * @param costMillions The cost of the run's LCRs, in millions of dollars.
 * @param reliability LOLE at the run's LCRs.
 * @param error Why there is no result.
 * @param irm The installed reserve margin that goes with the LCRs, which varies if the base has optimizeIrm.
 */
public record SensitivityRun(
        String scenario,
        LcrSearch.LcrMethod method,
        boolean useFloors,
        UUID study,
        @Nullable Boolean feasible,
        @Nullable Map<String, Double> lcrs,
        @Nullable Double costMillions,
        @Nullable Estimate reliability,
        @Nullable String error,
        @Nullable Double irm) {}
