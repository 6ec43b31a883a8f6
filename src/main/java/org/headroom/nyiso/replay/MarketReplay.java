package org.headroom.nyiso.replay;

import java.util.List;
import org.headroom.market.clearing.Interval;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.SearchBudget;
import org.headroom.market.dayahead.CommittedDay;
import org.headroom.market.dayahead.DayAheadMarket;
import org.headroom.market.dayahead.DayOffers;
import org.headroom.market.dayahead.FleetState;
import org.headroom.market.dayahead.NetImports;
import org.headroom.market.rules.Rules;

/** Commits and clears days in turn, on one bus, each from the state that the last one ended in. It never sees a posted price. */
public final class MarketReplay {
    private final ReplayAssumptions assumptions;
    private final Rules rules;
    private final NetImports imports;
    private FleetState state = FleetState.UNKNOWN;

    /** The assumptions must have their defaults, and the imports must cover every hour. */
    public MarketReplay(ReplayAssumptions assumptions, Rules rules, NetImports imports) {
        this.assumptions = assumptions;
        this.rules = rules;
        this.imports = imports;
    }

    public CommittedDay clearNext(DayOffers offers, List<Interval> hours, SearchBudget budget) {
        offers.assume(assumptions::parametersFor);
        DayAheadMarket day = offers.market(
                hours, List.of(), imports, state.hasAnyOf(offers.resources()) ? state : FleetState.UNKNOWN);
        CommitmentEngine.Committed committed =
                CommitmentEngine.commit(day.checked("from", rules), budget).withWarnings(day.warnings());
        state = day.initial().after(committed);
        return new CommittedDay(committed, state);
    }
}
