package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.voll.VollCurve;
import org.headroom.market.voll.VollStep;

/** Puts curves from the value of lost load into a set of rules. */
final class VollRules {
    private static final String FIELD = "vollCurves";

    private VollRules() {}

    static Rules of(Rules base, List<VollCurve> given) {
        Quantities.requireAtMost(FIELD, given, 2);
        Map<ReserveProduct, List<ShortageStep>> curves = new EnumMap<>(ReserveProduct.class);
        Map<ReserveProduct, Double> targetsMw = new EnumMap<>(ReserveProduct.class);
        Fields.check(FIELD, given, curve -> {
            List<VollStep> steps = curve.steps();
            if (curves.put(curve.product(), byShortage(steps)) != null) {
                throw new InvalidValueException("product", curve.product() + " has two curves. Keep one.");
            } else if (curve.valueOfLostLoad() != given.get(0).valueOfLostLoad()) {
                throw new InvalidValueException(
                        "voll", "Lost load has one value in a rule set. Give both curves the same.");
            }
            targetsMw.put(curve.product(), steps.get(steps.size() - 1).upToMw());
        });
        double voll = given.get(0).valueOfLostLoad();
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (!curves.containsKey(product)
                    && base.steps(Region.NYCA, product).stream().anyMatch(step -> step.price() > voll)) {
                throw new InvalidValueException(
                        FIELD + "/0/voll",
                        "The base's NYCA %s curve rises above this, so load would be shed for less than reserve is worth. Raise it, or use another base."
                                .formatted(product));
            }
        }
        return new Rules(
                base.description(),
                ReserveMatrix.merged(base.curves(), Map.of(Region.NYCA, curves)),
                base.targetsMw(),
                base.timedTargets(),
                // These prices belong to reserve levels, so a request's own target must not slide them along.
                ReserveMatrix.merged(
                        requireNonNullElse(base.fixedTargetsMw(), Map.of()), Map.of(Region.NYCA, targetsMw)),
                base.senyIncrement(),
                // Forecast error is already in the probability, so buying uncertainty reserve too would count it twice.
                ReserveMatrix.merged(
                        base.uncertaintyPrices(),
                        Map.of(Region.NYCA, ReserveMatrix.byKey(curves.keySet(), product -> 0.0))),
                base.scarcity(),
                base.regulation(),
                voll,
                base.thunderstormTargetsMw(),
                base.options());
    }

    private static List<ShortageStep> byShortage(List<VollStep> steps) {
        if (steps.size() > ShortageStep.MAX_STEPS) {
            throw new InvalidValueException(
                    "stepMw",
                    "The curve has %s steps, and a rule set holds %s. Widen them."
                            .formatted(steps.size(), ShortageStep.MAX_STEPS));
        }
        double endMw = steps.get(steps.size() - 1).upToMw();
        List<ShortageStep> byShortage = new ArrayList<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            // On a flat stretch, rounding could leave a deeper step a millionth cheaper.
            if (byShortage.isEmpty()
                    || steps.get(i).stepPrice()
                            > byShortage.get(byShortage.size() - 1).price()) {
                byShortage.add(new ShortageStep(
                        Quantities.round(endMw - steps.get(i).upToMw()),
                        steps.get(i).stepPrice()));
            }
        }
        return byShortage;
    }
}
