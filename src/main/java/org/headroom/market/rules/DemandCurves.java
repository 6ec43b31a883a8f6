package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.rules.DemandCurve.StepKind;
import org.jspecify.annotations.Nullable;

/** The reserve requirements in force in one interval, with their demand curves. */
public final class DemandCurves {
    private final Rules rules;
    private final ReserveConditions conditions;
    private final ScarcityCurves scarcity;
    private final double incrementMw;

    public DemandCurves(Rules rules, ReserveConditions conditions) {
        this.rules = rules;
        this.conditions = conditions;
        this.scarcity = new ScarcityCurves(rules.scarcity(), conditions.scarcity());
        this.incrementMw = incrementMw(rules.senyIncrement(), conditions);
    }

    private static double incrementMw(SenyIncrement increment, ReserveConditions conditions) {
        if (increment.maxMw() == 0) {
            return 0;
        } else if (conditions.senyIncrementalMw() != null) {
            Quantities.requireBetween(
                    "senyIncrementalMw",
                    conditions.senyIncrementalMw(),
                    0,
                    increment.maxMw(),
                    "That is the most these rules allow.");
            return conditions.senyIncrementalMw();
        }
        return conditions.targetsMw() == null && conditions.time() != null
                ? increment.defaultMwAt(conditions.time())
                : 0;
    }

    /** The fifteen, by region and product, and then any scarcity regions' own. */
    public List<ReserveConstraint> constraints() {
        List<ReserveConstraint> constraints = new ArrayList<>();
        for (Region region : Region.ALL) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                constraints.add(new ReserveConstraint(region, region.zones(), product, curve(region, product)));
            }
        }
        constraints.addAll(scarcity.ownConstraints());
        return constraints;
    }

    private DemandCurve curve(Region region, ReserveProduct product) {
        boolean thirty = product == ReserveProduct.THIRTY;
        Double alertMw = alertTargetMw(region, product);
        double extraMw = thirty && region == Region.SENY && alertMw == null ? incrementMw : 0;
        double targetMw = alertMw == null ? targetMw(region, product, extraMw) : alertMw;
        List<ShortageStep> steps = rules.steps(region, product);
        DemandCurve curve = (thirty ? scarcity.curve(region, targetMw, steps) : DemandCurve.of(targetMw, steps))
                .extendedBy(extraMw, rules.senyIncrement().price(), StepKind.SENY_INCREMENT);

        double price = ReserveMatrix.get(rules.uncertaintyPrices(), region, product);
        // Scarcity reserve covers uncertainty too, so only the excess is bought.
        double uncertaintyMw = ReserveMatrix.get(conditions.uncertaintyMw(), region, product)
                - (thirty ? scarcity.requirementMw(region) : 0);
        return price == 0 ? curve : curve.extendedBy(uncertaintyMw, price, StepKind.UNCERTAINTY);
    }

    private @Nullable Double alertTargetMw(Region region, ReserveProduct product) {
        return conditions.thunderstormAlert() && rules.thunderstormTargetsMw() != null
                ? rules.thunderstormTargetsMw().getOrDefault(region, Map.of()).get(product)
                : null;
    }

    private double targetMw(Region region, ReserveProduct product, double extraMw) {
        double fixedMw = ReserveMatrix.get(rules.fixedTargetsMw(), region, product);
        if (fixedMw > 0) {
            return fixedMw;
        }
        return conditions.targetsMw() == null
                ? rules.defaultTargetMw(region, product, conditions.time())
                : ReserveMatrix.get(conditions.targetsMw(), region, product) - extraMw;
    }

    /** What was asked for that these rules have no place for. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (requireNonNullElse(conditions.senyIncrementalMw(), 0.0) > 0
                && rules.senyIncrement().maxMw() == 0) {
            warnings.add(new Warning(
                    MarketWarningCode.NO_SENY_INCREMENT,
                    "These rules have no SENY increment, so senyIncrementalMw was ignored."));
        }
        if (conditions.thunderstormAlert() && rules.thunderstormTargetsMw() == null) {
            warnings.add(
                    new Warning(
                            MarketWarningCode.NO_THUNDERSTORM_TARGETS,
                            "These rules have no targets for a thunderstorm alert, so it was ignored. The rules 2026 have some."));
        }
        boolean unpriced = Region.ALL.stream()
                .anyMatch(region -> ReserveProduct.ALL.stream()
                        .anyMatch(product -> ReserveMatrix.get(conditions.uncertaintyMw(), region, product) > 0
                                && ReserveMatrix.get(rules.uncertaintyPrices(), region, product) == 0));
        if (unpriced) {
            warnings.add(new Warning(
                    MarketWarningCode.NO_UNCERTAINTY_STEP,
                    "These rules put no price on some or all of the uncertainty MW, so those were not bought."));
        }
        for (Region region : Region.ALL) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                double fixedMw = ReserveMatrix.get(rules.fixedTargetsMw(), region, product);
                if (fixedMw > 0
                        && conditions.targetsMw() != null
                        && ReserveMatrix.get(conditions.targetsMw(), region, product) != fixedMw) {
                    warnings.add(new Warning(
                            MarketWarningCode.FIXED_TARGET,
                            "These rules fix the target of %s %s at %s MW, whatever else is given."
                                    .formatted(region, product, Quantities.plain(fixedMw))));
                }
            }
        }
        return warnings;
    }
}
