package org.headroom.market.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Row;
import org.headroom.market.solver.LinearProgram.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The regulation and reserve requirements, each a {@link CurveRow}. Reserves are first totalled by zone and product, so
 * that a resource's variable appears in one row instead of up to twelve.
 *
 * <pre>
 * total(zone, product) = Σ the zone's resources' reserve of that product
 * supply of a requirement = Σ totals in its zones, of its product or better
 * </pre>
 */
final class Requirements {
    private static final DemandCurve NOTHING = new DemandCurve(0, List.of());

    private record Key(@Nullable Region region, List<Zone> zones, ReserveProduct product) {
        static Key of(ReserveConstraint constraint) {
            return new Key(constraint.region(), constraint.zones(), constraint.product());
        }
    }

    private record Total(Zone zone, ReserveProduct product, Variable mw, Row definition) {}

    private final CurveRow regulation;
    private final List<Total> totals = new ArrayList<>();
    private final Map<Key, CurveRow> reserves = new LinkedHashMap<>();

    /** Builds every requirement that any of the intervals has. */
    Requirements(LinearProgram program, List<IntervalProblem> problems) {
        int regulationSteps = problems.stream()
                .mapToInt(problem -> problem.regulation().steps().size())
                .max()
                .orElseThrow();
        regulation = new CurveRow(program, "REGULATION", regulationSteps, Nudges.regulationHairMw());
        for (Zone zone : Zone.ALL) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                Variable mw = program.variable().set(Double.POSITIVE_INFINITY, 0);
                Row definition = program.row().minus(mw);
                definition.equalTo(0);
                totals.add(new Total(zone, product, mw, definition));
            }
        }
        Map<Key, ReserveConstraint> longest = new LinkedHashMap<>();
        problems.stream()
                .flatMap(problem -> problem.reserves().stream())
                .forEach(constraint ->
                        longest.merge(Key.of(constraint), constraint, (a, b) -> stepsOf(a) >= stepsOf(b) ? a : b));
        longest.forEach((key, constraint) -> {
            CurveRow row =
                    new CurveRow(program, constraint.name(), stepsOf(constraint), Nudges.reserveHairMw(constraint));
            totals.stream()
                    .filter(total -> constraint.isServedBy(total.zone, total.product))
                    .forEach(total -> row.supply(total.mw));
            reserves.put(key, row);
        });
    }

    private static int stepsOf(ReserveConstraint constraint) {
        return constraint.curve().steps().size();
    }

    void supplyReserve(Zone zone, ReserveProduct product, Variable mw) {
        totals.get(zone.ordinal() * ReserveProduct.ALL.size() + product.ordinal())
                .definition
                .plus(mw);
    }

    void update(IntervalProblem problem, Pass pass) {
        regulation.update(problem.regulation(), pass);
        Map<Key, DemandCurve> curves =
                problem.reserves().stream().collect(Collectors.toMap(Key::of, ReserveConstraint::curve));
        reserves.forEach((key, row) -> row.update(curves.getOrDefault(key, NOTHING), pass));
    }

    CurveRow regulation() {
        return regulation;
    }

    CurveRow reserve(ReserveConstraint constraint) {
        return requireNonNull(reserves.get(Key.of(constraint)));
    }
}
