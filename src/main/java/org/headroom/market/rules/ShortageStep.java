package org.headroom.market.rules;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;

/**
 * A step of a demand curve, which lasts until the next one starts.
 *
 * @param fromShortageMw The shortage at which the step starts, in MW. A shortage exactly on this edge takes this step.
 * @param price The step's price, in $/MWh.
 */
public record ShortageStep(double fromShortageMw, double price) {
    static final int MAX_STEPS = 200;

    public ShortageStep {
        Quantities.requireMw("fromShortageMw", fromShortageMw);
        Quantities.requirePrice("price", price);
    }

    /** A curve starts at no shortage and never gets cheaper, or a linear program would fill its steps out of order. */
    static List<ShortageStep> checked(String field, List<ShortageStep> steps) {
        Quantities.requireAtMost(field, steps, MAX_STEPS);
        if (steps.isEmpty() || steps.get(0).fromShortageMw != 0) {
            throw new InvalidValueException(field, "A curve needs a first step with fromShortageMw 0. Add one.");
        }
        for (int i = 1; i < steps.size(); i++) {
            if (steps.get(i).fromShortageMw <= steps.get(i - 1).fromShortageMw) {
                throw new InvalidValueException(
                        field + "/" + i + "/fromShortageMw", "Each step must start above the one before. Sort them.");
            } else if (steps.get(i).price < steps.get(i - 1).price) {
                throw new InvalidValueException(
                        field + "/" + i + "/price",
                        "A deeper shortage cannot be cheaper. Raise this price or lower the one before.");
            }
        }
        return List.copyOf(steps);
    }
}
