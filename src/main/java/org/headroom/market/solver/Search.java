package org.headroom.market.solver;

/**
 * What a solve within a time limit found.
 *
 * @param cost of the solution that the variables now hold
 * @param bound what no solution can cost less than, as far as was proven
 */
public record Search(double cost, double bound) {}
