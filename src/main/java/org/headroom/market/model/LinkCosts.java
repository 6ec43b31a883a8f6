package org.headroom.market.model;

/** What a MW more of each of a resource's services would cost in other intervals, through its ramp or its stored energy, in $/MWh. */
public record LinkCosts(double energy, double regulation, double reserve) {

    static final LinkCosts NONE = new LinkCosts(0, 0, 0);
}
