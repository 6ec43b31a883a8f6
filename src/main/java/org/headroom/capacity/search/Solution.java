package org.headroom.capacity.search;

import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.simulation.Estimate;

/**
 * Where a search ended, and the sample round it.
 *
 * @param proven whether it was shown that nothing in the last box is better
 */
record Solution(Candidate best, OutageSample sample, boolean proven) {
    Estimate lole() {
        return sample.lole(best.requirements());
    }
}
