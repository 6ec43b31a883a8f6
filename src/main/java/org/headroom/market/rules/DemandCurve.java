package org.headroom.market.rules;

import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;

/**
 * What the market will pay for a service, by how far it falls short of the whole requirement.
 *
 * @param steps from no shortage onward, never getting cheaper; none when nothing is required
 */
public record DemandCurve(double requirementMw, List<Step> steps) {
    /** MW are rounded to a millionth, so they can miss an edge that they are on by half of that. */
    private static final double EDGE_TOLERANCE_MW = 6e-7;

    /** Which rule a step comes from. */
    public enum StepKind {
        TARGET,
        SENY_INCREMENT,
        UNCERTAINTY,
        SCARCITY
    }

    public record Step(double fromShortageMw, double price, StepKind kind) {
        Step deeperBy(double mw) {
            return new Step(fromShortageMw + mw, price, kind);
        }
    }

    /** Rounding keeps the residue of a sum such as 0.1 + 0.2 - 0.3 from being required, and so from having a price. */
    public DemandCurve {
        double wholeMw = Quantities.round(requirementMw);
        requirementMw = wholeMw;
        steps = wholeMw == 0
                ? List.of()
                : steps.stream()
                        .filter(step -> step.fromShortageMw <= wholeMw + EDGE_TOLERANCE_MW)
                        .toList();
    }

    public static DemandCurve of(double targetMw, List<ShortageStep> steps) {
        return new DemandCurve(
                targetMw,
                steps.stream()
                        .map(step -> new Step(step.fromShortageMw(), step.price(), StepKind.TARGET))
                        .toList());
    }

    /** The step that the next MW of shortage falls on, so that an edge takes the higher price. Something must be required. */
    public Step stepAt(double shortageMw) {
        Step found = steps.get(0);
        for (Step step : steps) {
            found = step.fromShortageMw <= shortageMw + EDGE_TOLERANCE_MW ? step : found;
        }
        return found;
    }

    /** The shortage at which a step ends. */
    public double endOf(int step) {
        return step + 1 < steps.size() ? steps.get(step + 1).fromShortageMw : requirementMw;
    }

    /** With more MW bought at a low price. The other steps keep their quantities. */
    DemandCurve extendedBy(double mw, double price, StepKind kind) {
        if (Quantities.round(mw) <= 0) {
            return this;
        }
        return new DemandCurve(
                requirementMw + mw,
                Stream.concat(
                                Stream.of(new Step(0, price, kind)),
                                steps.stream().map(step -> step.deeperBy(mw)))
                        .toList());
    }
}
