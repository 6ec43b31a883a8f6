package org.headroom.adequacy.sample;

import java.util.Arrays;
import java.util.List;
import org.headroom.adequacy.simulation.BatchMeans;
import org.headroom.adequacy.simulation.Estimate;

/** One index in each batch of a simulation. Two of one seed and length share their outages, so their difference has a small error of its own. */
public final class IndexSample {
    record Batch(int years, double total) {}

    private final int[] years;
    private final double[] totals;

    private IndexSample(int[] years, double[] totals) {
        this.years = years;
        this.totals = totals;
    }

    static IndexSample of(List<Batch> batches) {
        return new IndexSample(
                batches.stream().mapToInt(Batch::years).toArray(),
                batches.stream().mapToDouble(Batch::total).toArray());
    }

    public IndexSample minus(IndexSample other) {
        return new IndexSample(years, Box.each(years.length, batch -> totals[batch] - other.totals[batch]));
    }

    /** The ratio of two means, with its standard error by the delta method. */
    public Estimate over(IndexSample divisor) {
        double ratio = mean() / divisor.mean();
        IndexSample residual =
                new IndexSample(years, Box.each(years.length, batch -> totals[batch] - ratio * divisor.totals[batch]));
        return new Estimate(ratio, residual.estimate().standardError() / Math.abs(divisor.mean()));
    }

    public double mean() {
        return estimate().mean();
    }

    public Estimate estimate() {
        BatchMeans means = new BatchMeans(1);
        for (int batch = 0; batch < years.length; batch++) {
            means.add(0, totals[batch]);
            means.endBatch(years[batch]);
        }
        return means.estimate(0);
    }

    /** How many batches it is not zero in. */
    public long batchesWithAny() {
        return Arrays.stream(totals).filter(total -> total != 0).count();
    }
}
