package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.voll.VollCurve;
import org.jspecify.annotations.Nullable;

/**
 * A rule set, written as changes to another. In the fields that go by region and product, only the entries given
 * change. Any other field that is given replaces the base's whole.
 *
 * @param basedOn The name of the rule set to copy. By default 2025.
 * @param basedOnVersion The version of the rule set to copy. By default the newest.
 * @param description What these rules are.
 * @param curves The steps of demand curves, by region and product.
 * @param targetsMw Default targets by region and product, in MW.
 * @param timedTargets Defaults that replace those in some hours.
 * @param fixedTargetsMw Targets that hold whatever an interval gives, by region and product, in MW. Zero frees one.
 * @param senyIncrement The cheaper last part of SENY's 30-minute target.
 * @param uncertaintyPrices The price of uncertainty MW by region and product, in $/MWh. At zero they are not bought.
 * @param scarcity Pricing during demand response.
 * @param regulation Regulation's demand curve and movement multiplier.
 * @param loadShedPrice The price at which load is shed, in $/MWh.
 * @param vollCurves Curves from the value of lost load, for NYCA. Each sets its product's steps and fixed target, stops buying
 *     uncertainty MW for it, and sheds load at that value. The other changes are made after these.
 * @param thunderstormTargetsMw Targets that replace any others during a thunderstorm alert, in MW. These replace all of the base's.
 * @param options Choices in how the market is cleared. Only those given change.
 */
public record RuleChanges(
        @Nullable String basedOn,
        @Nullable Integer basedOnVersion,
        @Nullable String description,
        @Nullable Map<Region, Map<ReserveProduct, List<ShortageStep>>> curves,
        @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
        @Nullable List<TimedTarget> timedTargets,
        @Nullable Map<Region, Map<ReserveProduct, Double>> fixedTargetsMw,
        @Nullable SenyIncrement senyIncrement,
        @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyPrices,
        @Nullable ScarcityRules scarcity,
        @Nullable RegulationRules regulation,
        @Nullable Double loadShedPrice,
        @Nullable List<VollCurve> vollCurves,
        @Nullable Map<Region, Map<ReserveProduct, Double>> thunderstormTargetsMw,
        @Nullable ClearingOptions options) {

    public Rules applyTo(RuleSet base) {
        Rules rules =
                vollCurves == null || vollCurves.isEmpty() ? base.rules() : VollRules.of(base.rules(), vollCurves);
        return new Rules(
                requireNonNullElse(description, "Changed from %s, version %s.".formatted(base.name(), base.version())),
                ReserveMatrix.merged(rules.curves(), curves),
                ReserveMatrix.merged(rules.targetsMw(), targetsMw),
                requireNonNullElse(timedTargets, rules.timedTargets()),
                rules.fixedTargetsMw() == null
                        ? fixedTargetsMw
                        : ReserveMatrix.merged(rules.fixedTargetsMw(), fixedTargetsMw),
                requireNonNullElse(senyIncrement, rules.senyIncrement()),
                ReserveMatrix.merged(rules.uncertaintyPrices(), uncertaintyPrices),
                requireNonNullElse(scarcity, rules.scarcity()),
                requireNonNullElse(regulation, rules.regulation()),
                requireNonNullElse(loadShedPrice, rules.loadShedPrice()),
                Fields.latest(rules.thunderstormTargetsMw(), thunderstormTargetsMw),
                options == null ? rules.options() : rules.optionsOrDefaults().revisedBy(options));
    }
}
