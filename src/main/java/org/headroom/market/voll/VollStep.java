package org.headroom.market.voll;

/**
 * A point of the curve, and the step that starts at it.
 *
 * @param reserveMw The reserve level, in MW.
 * @param lolp The loss-of-load probability at that level.
 * @param price The value of lost load times that, in $/MWh.
 * @param upToMw The reserve level at which the step ends, in MW.
 * @param stepPrice The curve's mean price over the step, in $/MWh, which is what a rule set holds.
 */
public record VollStep(double reserveMw, double lolp, double price, double upToMw, double stepPrice) {}
