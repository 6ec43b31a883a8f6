package org.headroom.market.rules;

import org.headroom.grid.Quantities;

/**
 * How 30-minute reserve is priced while demand response is activated.
 *
 * @param price The scarcity price, in $/MWh.
 * @param localActivationMovesTopSteps Whether an activation that is not statewide moves NYCA's steps above that price up
 *     by its requirement, as in Services Tariff 15.4.7(k).
 */
public record ScarcityRules(double price, boolean localActivationMovesTopSteps) {
    public ScarcityRules {
        Quantities.requirePrice("price", price);
    }
}
