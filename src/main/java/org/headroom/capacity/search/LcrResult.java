package org.headroom.capacity.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.capacity.cost.CapacityCost.AreaCost;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The LCRs that a study found, and the evidence for them.
 *
 * @param feasible Whether they meet the criterion. If not, they are the most reliable that the method found.
 * @param costMillions The yearly cost of capacity at the level of excess, in millions of dollars.
 * @param localities Each locality's requirement, in the order given.
 * @param reliability LOLE at these LCRs, in days a year, by the criterion's index. If not feasible, the lowest, to within 1%.
 * @param years How many years were simulated for the reliability.
 * @param irmNeeded If not feasible, about the lowest installed reserve margin at which some LCRs would be.
 * @param areas The cost by area, with the working.
 * @param adjustmentsMw The perfect capacity that turns the system into these LCRs, in MW by zone. Without a scenario, an adequacy study with it,
 *     the same seed and the same years gives the same LOLE.
 * @param rounded The cheapest neighbouring LCRs in steps of 0.1% that still meet the criterion and the floors.
 * @param otherSeeds The check of the LCRs on fresh samples of outages, and where the search ends on each sample.
 * @param path Where each step of the search ended.
 * @param warnings Warnings about the inputs, the search or the precision of the result.
 * @param irm The installed reserve margin that goes with these LCRs: the one chosen with optimizeIrm, and otherwise the one given. Absent
 *     from studies that earlier releases ran.
 * @param provenGap The share of costMillions by which, on this sample, no nearby LCRs are cheaper. The search aims at 0.0001. Absent
 *     where nothing was proven.
 */
public record LcrResult(
        boolean feasible,
        double costMillions,
        List<LocalityResult> localities,
        Estimate reliability,
        long years,
        @Nullable Double irmNeeded,
        List<AreaCost> areas,
        Map<String, Double> adjustmentsMw,
        @Nullable RoundedLcrs rounded,
        List<SeedResult> otherSeeds,
        List<SearchStep> path,
        List<Warning> warnings,
        @Nullable Double irm,
        @Nullable Double provenGap) {

    public LcrResult withWarnings(List<Warning> more) {
        return new LcrResult(
                feasible,
                costMillions,
                localities,
                reliability,
                years,
                irmNeeded,
                areas,
                adjustmentsMw,
                rounded,
                otherSeeds,
                path,
                Warning.join(warnings, more),
                irm,
                provenGap);
    }

    /** By locality. */
    public Map<String, Double> lcrs() {
        Map<String, Double> lcrs = new LinkedHashMap<>();
        localities.forEach(it -> lcrs.put(it.name, it.lcr));
        return lcrs;
    }

    /**
     * One locality's requirement.
     *
     * @param name The locality's name.
     * @param lcr The locality's requirement as a share of its peak.
     * @param requirementMw The locality's requirement, in MW.
     * @param floor The lowest LCR that it was allowed, which is 0 with no floor.
     * @param atFloor Whether the locality has a floor and the LCR is within 0.0005 of it.
     * @param floorCostMillions What dropping this floor alone would save, in millions of dollars, from a smaller sample. Given
     *     for a floor that binds in a least-cost search with no scenario.
     * @param lolePerMw The change in LOLE, in days a year, for one more MW here and one less in the area around it.
     * @param costMillionsPerMw The change in cost for that MW, in millions of dollars.
     * @param lolePerMillion lolePerMw divided by costMillionsPerMw. In theory it is equal for all localities that are above their floors, but cost is so flat near the optimum that on a
     * sample they may differ by half.
     * @param lcrRange The highest LCR less the lowest, over all the seeds.
     */
    public record LocalityResult(
            String name,
            double lcr,
            double requirementMw,
            double floor,
            boolean atFloor,
            @Nullable Double floorCostMillions,
            double lolePerMw,
            double costMillionsPerMw,
            @Nullable Double lolePerMillion,
            double lcrRange) {}

    /**
     * LCRs rounded for publication.
     *
     * @param lcrs The LCRs by locality, as shares of peak load.
     * @param costMillions The cost of the rounded LCRs, in millions of dollars.
     * @param reliability LOLE at the rounded LCRs, on the study's own sample.
     * @param irm The installed reserve margin that goes with them, which with optimizeIrm is rounded too.
     */
    public record RoundedLcrs(
            Map<String, Double> lcrs,
            double costMillions,
            Estimate reliability,
            @Nullable Double irm) {}

    /**
     * The study again, on other outages.
     *
     * @param seed The seed of this sample of outages.
     * @param reliability LOLE of the study's LCRs on this seed. As the search never saw it, it is unbiased.
     * @param lcrs The LCRs that this seed gives, by locality.
     * @param costMillions The cost of the LCRs found on this seed, in millions of dollars.
     * @param irm The installed reserve margin that goes with them.
     */
    public record SeedResult(
            long seed,
            Estimate reliability,
            Map<String, Double> lcrs,
            double costMillions,
            @Nullable Double irm) {}

    /**
     * Where one step of the search ended.
     *
     * @param step What the step was.
     * @param years The size of its sample.
     * @param lcrs The LCRs by locality, as shares of peak load.
     * @param costMillions The cost of this step's LCRs, in millions of dollars.
     * @param lole LOLE at this step's LCRs, on the step's sample, in days a year.
     */
    public record SearchStep(String step, long years, Map<String, Double> lcrs, double costMillions, double lole) {}
}
