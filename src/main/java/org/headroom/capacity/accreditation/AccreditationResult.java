package org.headroom.capacity.accreditation;

import java.util.List;
import java.util.Map;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What each candidate is worth in perfect capacity.
 *
 * @param candidates The preset's candidates, and then those given.
 * @param baseline The study's index for the system with no candidate, for one year.
 * @param adjustmentsMw The perfect capacity that the system had, in MW by zone, after it was brought to any criterion.
 * @param warnings Warnings about the system, the candidates or the precision of the figures.
 */
public record AccreditationResult(
        List<CandidateCredit> candidates,
        Estimate baseline,
        Map<String, Double> adjustmentsMw,
        List<Warning> warnings) {
    /**
     * One candidate's worth. The three measures are absent if perfect capacity in its zone did not lower the index at all.
     *
     * @param name The candidate's name.
     * @param zone The candidate's zone.
     * @param nameplateMw The installed capacity of the candidate's parts, in MW.
     * @param withCandidate The study's index for the system with the candidate.
     * @param efcMw Equivalent firm capacity: the perfect capacity in the zone that lowers the index as much, in MW.
     * @param elccMw Effective load carrying capability: the constant load in the zone that takes the index back to the baseline, in MW.
     * @param marginalFactor The fall in the index from the candidate, over that from as many MW of perfect capacity in the zone.
     */
    public record CandidateCredit(
            String name,
            String zone,
            double nameplateMw,
            Estimate withCandidate,
            @Nullable Estimate efcMw,
            @Nullable Estimate elccMw,
            @Nullable Estimate marginalFactor) {}
}
