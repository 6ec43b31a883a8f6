package org.headroom.adequacy.simulation;

/**
 * How a quantity is distributed, weighted over the load cases. Percentiles are exact to 0.5%.
 *
 * @param mean The mean over the simulated years.
 * @param p50 The median over the simulated years.
 * @param p90 The 90th percentile.
 * @param p95 The 95th percentile.
 * @param p99 The 99th percentile.
 * @param max The most that was seen, which grows with the years simulated.
 */
public record Tail(double mean, double p50, double p90, double p95, double p99, double max) {}
