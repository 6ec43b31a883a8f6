package org.headroom.market.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.posted.PostedSeries;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.shortage.PostedShortages;
import org.headroom.market.shortage.ShortageHistory;
import org.headroom.market.store.IntervalStore;
import org.headroom.platform.limit.LargeWork;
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

    private final RuleSetService ruleSets;
    private final IntervalStore intervals;

    ShortageService(PostedPriceService posted, RuleSetService ruleSets, IntervalStore intervals) {
        this.posted = posted;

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
        Map<List<?>, RuleSet> versions = new HashMap<>();
        LargeWork.beginIfMany(selection.intervals().size());
        intervals.forEachOutcome(
                selection.intervals(),
                stored -> history.add(
                        stored.outcome(),
                        versions.computeIfAbsent(
                                List.of(stored.rules(), stored.rulesVersion()),
                                first -> ruleSets.get(stored.rules(), stored.rulesVersion()))));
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
                    MarketWarningCode.PART_PERIOD,
                    "Intervals are stored only from %s to %s, so this says nothing of the rest of the period."
                            .formatted(MarketClock.format(span.start()), MarketClock.format(span.end()))));
        }
        return new Findings(history, warnings);
    }
}
