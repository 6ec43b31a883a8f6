package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.model.UnitTerms;

/** Commits a day-ahead market, and prices it with the commitments fixed. */
public final class CommitmentEngine {

    /**
     * A committed market.
     *
     * @param market an ordinary case, with every unit's status by interval, that clears to the same result
     * @param terms the units as they were given
     */
    public record Committed(
            MarketCase market,
            ClearedMarket cleared,
            double cost,
            double bound,
            double gap,
            List<CommittableUnit> terms,
            List<UnitOutcome> units,
            List<Warning> warnings) {

        /** With warnings about its inputs, which its clearing keeps too. */
        public Committed withWarnings(List<Warning> more) {
            return new Committed(
                    market, cleared.withWarnings(more), cost, bound, gap, terms, units, Warning.join(warnings, more));
        }
    }

    private CommitmentEngine() {}

    public static Committed commit(CommitmentCase day, SearchBudget budget) {
        Incumbent best = CommitmentSearch.thorough(day.problem(), budget);
        MarketCase market = day.committed(best.online());
        ClearingEngine.Costed priced = ClearingEngine.clearAndCost(market, day.rules(), budget.executor());
        ClearedMarket cleared = priced.cleared();
        double cost = priced.costDollars() + commitmentDollars(day.problem(), best.online());
        List<Warning> warnings = new ArrayList<>(cleared.warnings());
        double gap = Incumbent.gap(cost, best.boundDollars());
        if (gap > budget.relativeGap() && !best.isWithin(budget.relativeGap())) {
            warnings.add(
                    new Warning(
                            MarketWarningCode.GAP_NOT_REACHED,
                            "The time limit came before the gap asked for was proven. The commitment is feasible, and its cost is within the gap given."));
        }
        if (!day.lastsADay()) {
            warnings.add(
                    new Warning(
                            MarketWarningCode.PART_DAY,
                            "The intervals do not cover the whole market day, so start-up costs were weighed against these hours alone."));
        }
        return new Committed(
                market,
                cleared,
                cost,
                Math.min(cost, best.boundDollars()),
                gap,
                day.units(),
                UnitOutcome.of(day, best.online(), market, cleared),
                warnings);
    }

    /** Of starts and minimum generation, without the rounding that each unit's outcome has. */
    private static double commitmentDollars(CommitmentProblem problem, List<BitSet> online) {
        List<UnitTerms> units = problem.terms();
        List<Period> periods = problem.periods();
        double dollars = 0;
        for (int i = 0; i < units.size(); i++) {
            UnitTerms unit = units.get(i);
            dollars += unit.startCosts(periods, online.get(i)).stream()
                    .flatMapToDouble(OptionalDouble::stream)
                    .sum();
            dollars += online.get(i).stream()
                    .mapToDouble(t -> unit.dollarsPerHour().get(t)
                            * problem.market().intervals().get(t).hours())
                    .sum();
        }
        return dollars;
    }
}
