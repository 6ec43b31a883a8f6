package org.headroom.market.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;
import org.headroom.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/** The regulation and reserve requirements, each a {@link DemandCurveRow}. A reserve's supply is the totals in its zones, of its product or better. */
final class RequirementRows implements IntervalConstraints {

    private record Key(@Nullable Region region, List<Zone> zones, ReserveProduct product) {

        static Key of(ReserveConstraint constraint) {
            return new Key(constraint.region(), constraint.zones(), constraint.product());
        }
    }

    private final DemandCurveRow regulation;
    private final Map<Key, DemandCurveRow> reserves = new LinkedHashMap<>();

    /** Builds every requirement that any of the intervals has. */
    RequirementRows(LinearProgram program, List<IntervalProblem> problems, ReserveTotals totals) {
        int regulationSteps = problems.stream()
                .mapToInt(problem -> problem.regulation().steps().size())
                .max()
                .orElseThrow();
        regulation = new DemandCurveRow(
                program,
                "REGULATION",
                regulationSteps,
                Perturbations.ofRegulation(),
                Perturbations.slackOfRegulation());
        Map<Key, ReserveConstraint> longest = new LinkedHashMap<>();
        problems.stream()
                .flatMap(problem -> problem.reserves().stream())
                .forEach(constraint ->
                        longest.merge(Key.of(constraint), constraint, (a, b) -> stepsOf(a) >= stepsOf(b) ? a : b));
        longest.forEach(
                (key, constraint) -> reserves.put(key, rowFor(program, constraint, stepsOf(constraint), totals)));
    }

    static DemandCurveRow rowFor(LinearProgram program, ReserveConstraint constraint, int steps, ReserveTotals totals) {
        DemandCurveRow row = new DemandCurveRow(
                program,
                constraint.name(),
                steps,
                Perturbations.ofReserve(constraint),
                Perturbations.slackOfReserve(constraint));
        totals.where(constraint::isServedBy).forEach(row::supply);
        return row;
    }

    private static int stepsOf(ReserveConstraint constraint) {
        return constraint.curve().steps().size();
    }

    @Override
    public void update(IntervalProblem problem, Pass pass) {
        regulation.update(problem.regulation(), pass);
        Map<Key, DemandCurve> curves =
                problem.reserves().stream().collect(Collectors.toMap(Key::of, ReserveConstraint::curve));
        reserves.forEach((key, row) -> row.update(curves.getOrDefault(key, DemandCurveRow.NOTHING), pass));
    }

    @Override
    public boolean relievePenalties(Dispatch dispatch) {
        boolean any = regulation.relievePenalty();
        for (DemandCurveRow row : reserves.values()) {
            any |= row.relievePenalty();
        }
        return any;
    }

    DemandCurveRow regulation() {
        return regulation;
    }

    DemandCurveRow reserve(ReserveConstraint constraint) {
        return requireNonNull(reserves.get(Key.of(constraint)));
    }

    /** Every requirement that reserve in the zone can serve. */
    Stream<DemandCurveRow> reservesIn(Zone zone) {
        return reserves.entrySet().stream()
                .filter(entry -> entry.getKey().zones.contains(zone))
                .map(Map.Entry::getValue);
    }
}
