package org.headroom.capacity.search;

import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.simulation.Estimate;

/**
 * Where a search ended, and the sample around it.
 *
 * @param gap the share of cost by which nothing in the last box is cheaper, or infinite if none was shown
 */
record SearchResult(Candidate best, OutageSample sample, double gap) {
    static SearchResult unproven(Candidate best, OutageSample sample) {
        return new SearchResult(best, sample, Double.POSITIVE_INFINITY);
    }

    Estimate lole() {
        return sample.lole(best.requirements());
    }
}
