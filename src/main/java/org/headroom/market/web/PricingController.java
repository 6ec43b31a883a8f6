package org.headroom.market.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Warning;
import org.headroom.market.pricing.ReservePrices;
import org.headroom.market.report.DemandStepRow;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.ReserveConditions;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.ScarcityActivation;
import org.headroom.market.service.RuleSetService;
import org.headroom.market.voll.VollCurve;
import org.headroom.market.voll.VollStep;
import org.headroom.platform.list.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Demand curves and reserve prices worked out from the rules alone. Nothing is stored. */
@RestController
@Tag(name = "Reserve pricing")
class PricingController {
    /**
     * The conditions to draw demand curves for.
     *
     * @param rules The name of a rule set. By default 2025.
     * @param rulesVersion The rule set's version. By default the newest.
     * @param start Picks the rule set's defaults for that hour. Without it, those that hold only in some hours do not apply.
     * @param targetsMw Reserve targets by region and product, in MW, with those left out zero. By default the rule set's.
     * @param senyIncrementalMw The part of SENY's THIRTY target that is at the increment's price, in MW.
     * @param uncertaintyMw Uncertainty reserve by region and product, in MW.
     * @param scarcity Activations of demand response.
     * @param thunderstormAlert Whether a thunderstorm alert is in force. By default false.
     */
    record DemandCurveRequest(
            @Nullable String rules,
            @Nullable Integer rulesVersion,
            @Nullable Instant start,
            @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
            @Nullable Double senyIncrementalMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw,
            @Nullable List<ScarcityActivation> scarcity,
            @Nullable Boolean thunderstormAlert) {}

    /**
     * Shortages or shadow prices, to be turned into prices. Give one of the two.
     *
     * @param rules The name of a rule set. By default 2025.
     * @param rulesVersion The rule set's version. By default the newest.
     * @param shortagesMw By region and product, how far reserve is short of the end of its demand curve, in MW.
     * @param shadowPrices By region and product, in $/MWh.
     * @param senyIncrementalMw With shortages, the MW of SENY's THIRTY curve that are at the increment's price. By default 0.
     * @param uncertaintyMw With shortages, the MW of each curve that are uncertainty reserve. By default 0.
     * @param targetsMw With shortages and scarcity, the reserve targets by region and product, in MW, with those left out zero. By default the rule set's.
     * @param scarcity With shortages, activations of demand response. Each must be of a whole reserve region.
     */
    record ReservePriceRequest(
            @Nullable String rules,
            @Nullable Integer rulesVersion,
            @Nullable Map<Region, Map<ReserveProduct, Double>> shortagesMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> shadowPrices,
            @Nullable Double senyIncrementalMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw,
            @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
            @Nullable List<ScarcityActivation> scarcity) {}

    /**
     * Reserve prices, and the rules that they follow.
     *
     * @param rules The rule set's name.
     * @param rulesVersion The rule set's version.
     * @param warnings What was given that these rules have no place for.
     */
    record ReservePriceAnswer(
            String rules, int rulesVersion, @JsonUnwrapped ReservePrices reservePrices, List<Warning> warnings) {}

    private final RuleSetService ruleSets;

    PricingController(RuleSetService ruleSets) {
        this.ruleSets = ruleSets;
    }

    /**
     * Show the reserve demand curves in force. Rows come by region, product and rising quantity. A requirement of zero has none.
     *
     * @return Every step of every curve.
     */
    @PostMapping("/demand-curves")
    Page<DemandStepRow> showDemandCurves(@RequestBody DemandCurveRequest request) {
        DemandCurves curves = new DemandCurves(
                ruleSets.named("rules", request.rules, request.rulesVersion).rules(),
                new ReserveConditions(
                        request.start,
                        request.targetsMw,
                        request.senyIncrementalMw,
                        request.uncertaintyMw,
                        requireNonNullElse(request.scarcity, List.of()),
                        requireNonNullElse(request.thunderstormAlert, false)));
        return Page.whole(DemandStepRow.of(curves), curves.warnings());
    }

    /**
     * Price reserves from shortages or shadow prices. Each shortage is read off its demand curve, whatever the target, and
     * the shadow prices are then cascaded to every zone and product.
     *
     * @return The prices.
     */
    @PostMapping("/reserve-prices")
    ReservePriceAnswer priceReserves(@RequestBody ReservePriceRequest request) {
        RuleSet rules = ruleSets.named("rules", request.rules, request.rulesVersion);
        if (request.shadowPrices != null) {
            if (request.shortagesMw != null
                    || request.senyIncrementalMw != null
                    || request.uncertaintyMw != null
                    || request.targetsMw != null
                    || request.scarcity != null) {
                throw new InvalidValueException(
                        "shadowPrices",
                        "Shadow prices leave nothing to read off a curve. Give them alone, or give shortagesMw instead.");
            }
            return new ReservePriceAnswer(
                    rules.name(), rules.version(), ReservePrices.ofShadowPrices(request.shadowPrices), List.of());
        } else if (request.shortagesMw == null) {
            throw new InvalidValueException("shortagesMw", "Give either shortagesMw or shadowPrices.");
        }
        DemandCurves curves = new DemandCurves(rules.rules(), conditionsOf(request));
        return new ReservePriceAnswer(
                rules.name(),
                rules.version(),
                ReservePrices.ofShortages(curves.constraints(), request.shortagesMw),
                curves.warnings());
    }

    /** In scarcity, where a step lies depends on the target. Otherwise it does not. */
    private static ReserveConditions conditionsOf(ReservePriceRequest request) {
        List<ScarcityActivation> scarcity = requireNonNullElse(request.scarcity, List.of());
        Fields.check("scarcity", scarcity, ScarcityActivation::requireWholeRegion);
        return scarcity.isEmpty()
                ? ReserveConditions.withAmpleTargets(request.senyIncrementalMw, request.uncertaintyMw)
                : new ReserveConditions(
                        null, request.targetsMw, request.senyIncrementalMw, request.uncertaintyMw, scarcity, false);
    }

    /**
     * Show a demand curve from the value of lost load. To clear under it, put the same body in a rule set's vollCurves.
     *
     * @return The curve and its steps, by rising reserve level.
     */
    @PostMapping("/voll-curves")
    Page<VollStep> showVollCurve(@RequestBody VollCurve curve) {
        return Page.whole(curve.steps(), List.of());
    }
}
