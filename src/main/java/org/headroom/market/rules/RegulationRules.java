package org.headroom.market.rules;

import java.util.List;
import org.headroom.grid.Quantities;

/**
 * How regulation is chosen and priced.
 *
 * @param steps The regulation product's demand curve.
 * @param movementMultiplier The MW of movement expected of each MW of capacity, which weighs the movement offer.
 */
public record RegulationRules(List<ShortageStep> steps, double movementMultiplier) {
    public RegulationRules {
        steps = ShortageStep.checked("steps", steps);
        Quantities.requireBetween("movementMultiplier", movementMultiplier, 0, 100, "NYISO has used 8 and 13.");
    }
}
