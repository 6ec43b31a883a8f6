package org.headroom.market.report;

import static org.headroom.grid.Quantities.round;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.ReserveConstraint;
import org.jspecify.annotations.Nullable;

/**
 * One step of a reserve demand curve. A quantity exactly at upToMw takes this step's price.
 *
 * @param constraint The requirement's region and product, or SCARCITY and its zones.
 * @param region Absent for a scarcity region that is no reserve region.
 * @param zones The letters of the zones whose reserve counts.
 * @param product The lowest product that counts.
 * @param aboveMw The quantity of reserve at which the step starts, in MW.
 * @param upToMw The quantity at which it ends, in MW.
 * @param price The step's price, in $/MWh.
 * @param step The rule that the step comes from.
 */
public record DemandStepRow(
        String constraint,
        @Nullable Region region,
        String zones,
        ReserveProduct product,
        double aboveMw,
        double upToMw,
        double price,
        DemandCurve.StepKind step) {

    /** By constraint, from the first MW to the last. Where nothing is required there are no steps. */
    public static List<DemandStepRow> of(DemandCurves curves) {
        return curves.constraints().stream()
                .flatMap(constraint -> of(constraint).stream())
                .toList();
    }

    private static List<DemandStepRow> of(ReserveConstraint constraint) {
        DemandCurve curve = constraint.curve();
        List<DemandStepRow> rows = new ArrayList<>();
        for (int i = curve.steps().size() - 1; i >= 0; i--) {
            DemandCurve.Step step = curve.steps().get(i);
            rows.add(new DemandStepRow(
                    constraint.name(),
                    constraint.region(),
                    constraint.zoneLetters(),
                    constraint.product(),
                    round(curve.requirementMw() - curve.endOf(i)),
                    round(curve.requirementMw() - step.fromShortageMw()),
                    step.price(),
                    step.kind()));
        }
        return rows;
    }
}
