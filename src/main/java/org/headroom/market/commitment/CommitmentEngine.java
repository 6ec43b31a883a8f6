package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.solver.LinearProgram;

/** Commits a day, and prices it with the commitments fixed. */
public final class CommitmentEngine {
    /**
     * A committed day.
     *
     * @param market an ordinary case, with every unit's status by hour, that clears to the same result
     */
    public record Committed(
            MarketCase market,
            ClearedMarket cleared,
            double cost,
            double bound,
            double gap,
            List<UnitOutcome> units,
            List<Warning> warnings) {

        /** With warnings about its inputs, which its clearing keeps too. */
        public Committed withWarnings(List<Warning> more) {
            return new Committed(
                    market, cleared.withWarnings(more), cost, bound, gap, units, Warning.join(warnings, more));
        }
    }

    private CommitmentEngine() {}

    public static Committed commit(CommitmentCase day, Effort effort) {
        Plan plan = search(day, effort)
                .orElseThrow(() -> new InvalidValueException(
                        "timeLimitSeconds", "No commitment was found in this time. Raise it, or commit fewer units."));
        MarketCase market = day.committed(plan.online());
        ClearedMarket cleared = ClearingEngine.clear(market, day.rules(), effort.executor());
        List<Warning> warnings = new ArrayList<>(cleared.warnings());
        if (plan.gap() > effort.relativeGap()) {
            warnings.add(
                    new Warning(
                            "GAP_NOT_REACHED",
                            "The time limit came before the gap asked for was proven. The commitment is feasible, and its cost is within the gap given."));
        }
        if (!day.isWholeDay()) {
            warnings.add(
                    new Warning(
                            "PART_DAY",
                            "The intervals do not cover the whole market day, so start-up costs were weighed against these hours alone."));
        }
        return new Committed(
                market,
                cleared,
                plan.cost(),
                Math.min(plan.cost(), plan.bound()),
                plan.gap(),
                UnitOutcome.of(day, plan.online(), market, cleared),
                warnings);
    }

    /** The dive nearly always reaches a practical gap. Branching is several times slower, and can close it altogether. */
    private static Optional<Plan> search(CommitmentCase day, Effort effort) {
        Optional<Plan> dived = Dive.of(day, effort);
        if (!effort.hasTime()
                || dived.filter(plan -> plan.gap() <= effort.relativeGap()).isPresent()) {
            return dived;
        }
        return Stream.of(dived, branch(day, LinearProgram.Solver.SCIP, effort))
                .flatMap(Optional::stream)
                .reduce(Plan::improvedBy);
    }

    static Optional<Plan> branch(CommitmentCase day, LinearProgram.Solver solver, Effort effort) {
        try (CommitmentProgram whole = new CommitmentProgram(day, solver)) {
            return effort.searchInTimeLeft(whole.program())
                    .map(found -> new Plan(whole.online(), found.cost(), found.bound()));
        }
    }
}
