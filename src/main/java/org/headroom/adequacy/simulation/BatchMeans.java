package org.headroom.adequacy.simulation;

/** Yearly means of several quantities, with standard errors from the spread between independent batches of years. */
public final class BatchMeans {
    private final double[] thisBatch;
    private final double[] sums;
    private final double[] squares;

    /** Each batch's total times its years. */
    private final double[] products;

    private boolean anyThisBatch;
    private long batches;
    private long years;
    private double squaredYears;

    public BatchMeans(int quantities) {
        thisBatch = new double[quantities];
        sums = new double[quantities];
        squares = new double[quantities];
        products = new double[quantities];
    }

    public void add(int quantity, double value) {
        thisBatch[quantity] += value;
        anyThisBatch = true;
    }

    public void endBatch(int itsYears) {
        batches++;
        years += itsYears;
        squaredYears += (double) itsYears * itsYears;
        for (int i = 0; anyThisBatch && i < thisBatch.length; i++) {
            sums[i] += thisBatch[i];
            squares[i] += thisBatch[i] * thisBatch[i];
            products[i] += thisBatch[i] * itsYears;
            thisBatch[i] = 0;
        }
        anyThisBatch = false;
    }

    void add(BatchMeans other) {
        batches += other.batches;
        years += other.years;
        squaredYears += other.squaredYears;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            squares[i] += other.squares[i];
            products[i] += other.products[i];
        }
    }

    public long years() {
        return years;
    }

    /** It takes two batches to show a spread. */
    public Estimate estimate(int quantity) {
        double mean = sums[quantity] / years;
        double spread = squares[quantity] - 2 * mean * products[quantity] + mean * mean * squaredYears;
        // Below this the spread is the rounding of equal values.
        return new Estimate(
                mean, spread <= 1e-10 * squares[quantity] ? 0 : Math.sqrt(spread * batches / (batches - 1)) / years);
    }
}
