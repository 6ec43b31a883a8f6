package org.headroom.market.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedSeries;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.shortage.PostedShortages;
import org.headroom.market.shortage.ShortageHistory;
import org.headroom.market.store.ClearingSummary;
import org.headroom.market.store.IntervalStore;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.uncertainty.quality.Findings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Builds a period's history of shortages, from NYISO's posted prices or from stored clearings. */
@Service
public class ShortageService {
    /** A history that holds at least one interval. */
    public record Findings(ShortageHistory history, List<Warning> warnings) {}

    private final PostedPriceService posted;
    private final ClearingService clearings;
    private final RuleSetService ruleSets;
    private final IntervalStore intervals;

    ShortageService(
            PostedPriceService posted, ClearingService clearings, RuleSetService ruleSets, IntervalStore intervals) {
        this.posted = posted;
        this.clearings = clearings;
        this.ruleSets = ruleSets;
        this.intervals = intervals;
    }

    public Findings ofPosted(Market market, Period period, String rules, @Nullable Integer rulesVersion) {
        PostedShortages shortages = new PostedShortages(ruleSets.named("rules", rules, rulesVersion));
        posted.intervals(PostedSeries.ANCILLARY_SERVICES, market, period).forEach(shortages::add);
        return findings(
                shortages.history(),
                period,
                shortages.warnings(),
                "No " + market + " prices are stored for this period. Import them with POST /imports/nyiso.");
    }

    /** Each interval is held against the rules that it was cleared under. */
    public Findings ofCleared(ClearingLists.Selection selection, Period period) {
        ShortageHistory history = new ShortageHistory();
        Map<UUID, RuleSet> rules = new HashMap<>();
        Map<List<?>, RuleSet> versions = new HashMap<>();
        for (IntervalStore.IntervalKey key : selection.intervals()) {
            history.add(intervals.outcome(key), rules.computeIfAbsent(key.clearing(), id -> {
                ClearingSummary clearing = clearings.summary(id);
                return versions.computeIfAbsent(
                        List.of(clearing.rules(), clearing.rulesVersion()),
                        first -> ruleSets.get(clearing.rules(), clearing.rulesVersion()));
            }));
        }
        return findings(
                history,
                period,
                List.of(),
                "No cleared interval is stored for this period. GET /clearings lists what is.");
    }

    /** Time with no data must not read as time with no shortages. */
    private static Findings findings(ShortageHistory history, Period asked, List<Warning> given, String ifEmpty) {
        Period span = history.span().orElseThrow(() -> new ProblemException(ProblemType.MISSING_DATA, ifEmpty));
        List<Warning> warnings = new ArrayList<>(given);
        warnings.addAll(history.warnings());
        if ((span.start().isAfter(asked.start()) && asked.start().isAfter(MarketClock.ALL_TIME.start()))
                || (span.end().isBefore(asked.end()) && asked.end().isBefore(MarketClock.ALL_TIME.end()))) {
            warnings.add(new Warning(
                    "PART_PERIOD",
                    "Intervals are stored only from %s to %s, so this says nothing of the rest of the period."
                            .formatted(MarketClock.format(span.start()), MarketClock.format(span.end()))));
        }
        return new Findings(history, warnings);
    }
}
