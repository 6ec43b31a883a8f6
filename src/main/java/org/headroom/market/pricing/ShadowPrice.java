package org.headroom.market.pricing;

import org.headroom.market.rules.ReserveConstraint;

/** A requirement, and the cost in $/MWh of one more MW of it. */
public record ShadowPrice(ReserveConstraint constraint, double price) {}
