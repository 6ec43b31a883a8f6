package org.headroom.market.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.rules.DemandCurve.Step;
import org.headroom.market.rules.DemandCurve.StepKind;

/** The 30-minute demand curves during demand response: Services Tariff 15.4.6.1.1 and 15.4.7(k) to (o). */
record ScarcityCurves(ScarcityRules rules, List<ScarcityActivation> activations) {

    /** The scarcity requirements that lie wholly inside the region, summed. */
    double requirementMw(Region region) {
        return sum(activation -> activation.liesIn(region));
    }

    /** The region's curve up to its target plus those requirements. An activation that needs no MW still lifts NYCA's. */
    DemandCurve curve(Region region, double targetMw, List<ShortageStep> usual) {
        double totalMw = targetMw + requirementMw(region);
        if (activations.stream().noneMatch(activation -> activation.liesIn(region))) {
            return DemandCurve.of(targetMw, usual);
        }
        List<Step> steps = DemandCurve.of(Quantities.MAX_MW, usual).steps();
        return switch (region) {
            case NYCA -> {
                // The more expensive steps keep their quantities, unless local activations carry them along.
                double deeperMw =
                        sum(activation -> activation.isExactly(region) || !rules.localActivationMovesTopSteps());
                yield new DemandCurve(
                        totalMw,
                        lifted(
                                0,
                                steps.stream()
                                        .map(step -> step.price() > rules.price() ? step.deeperBy(deeperMw) : step)
                                        .toList()));
            }
            case SENY -> new DemandCurve(totalMw, lifted(0, steps));
            case EAST, NYC, LI -> {
                boolean exact = activations.stream().anyMatch(activation -> activation.isExactly(region));
                yield new DemandCurve(totalMw, exact && totalMw > targetMw ? lifted(targetMw, steps) : steps);
            }
        };
    }

    /** A constraint of its own for each activation that is no reserve region. */
    List<ReserveConstraint> ownConstraints() {
        return activations.stream()
                .filter(activation -> Region.ALL.stream().noneMatch(activation::isExactly))
                .map(activation -> new ReserveConstraint(
                        null,
                        List.copyOf(activation.zones()),
                        ReserveProduct.THIRTY,
                        new DemandCurve(
                                activation.requirementMw(), List.of(new Step(0, rules.price(), StepKind.SCARCITY)))))
                .sorted(Comparator.comparing(ReserveConstraint::name))
                .toList();
    }

    /** From that shortage on, nothing is under the scarcity price. */
    private List<Step> lifted(double fromShortageMw, List<Step> steps) {
        List<Step> lifted = new ArrayList<>(steps.stream()
                .filter(step -> step.fromShortageMw() < fromShortageMw)
                .toList());
        if (steps.stream().noneMatch(step -> step.fromShortageMw() <= fromShortageMw && step.price() > rules.price())) {
            lifted.add(new Step(fromShortageMw, rules.price(), StepKind.SCARCITY));
        }
        steps.stream()
                .filter(step -> step.fromShortageMw() >= fromShortageMw && step.price() > rules.price())
                .forEach(lifted::add);
        return lifted;
    }

    private double sum(Predicate<ScarcityActivation> counted) {
        return activations.stream()
                .filter(counted)
                .mapToDouble(ScarcityActivation::requirementMw)
                .sum();
    }
}
