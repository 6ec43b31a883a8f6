package org.headroom.market.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.service.ClearingLists;
import org.headroom.market.service.ShortageService;
import org.headroom.market.shortage.BandRow;
import org.headroom.market.shortage.PersistentShortage;
import org.headroom.market.shortage.ShortageHistory;
import org.headroom.platform.list.OptionalPeriodQuery;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** How often, how deeply and for how long requirements were short. */
@RestController
@Tag(name = "Shortages")
class ShortageController {
    enum Source {
        POSTED,
        CLEARED
    }

    /**
     * Whose prices to look at. Give a clearing, or else source and market.
     *
     * @param source POSTED for NYISO's imported prices, or CLEARED for each start time's newest clearing that is not a rerun.
     * @param market Which market.
     * @param clearing The id of one clearing or rerun.
     * @param rules With POSTED, where it is required: the rule set whose curves were in force.
     * @param rulesVersion The rule set's version. By default the newest.
     */
    record ShortageQuery(
            @Parameter(example = "CLEARED") @Nullable Source source,
            @Parameter(example = "REAL_TIME") @Nullable Market market,
            @Nullable UUID clearing,
            @Nullable String rules,
            @Nullable Integer rulesVersion) {}

    private final ShortageService shortages;
    private final ClearingLists lists;

    ShortageController(ShortageService shortages, ClearingLists lists) {
        this.shortages = shortages;
        this.lists = lists;
    }

    /**
     * Count intervals by band of the demand curve. Rows come by requirement and rising price.
     *
     * @return A page of rows.
     */
    @GetMapping("/shortages/bands")
    Page<BandRow> listShortageBands(
            @ParameterObject ShortageQuery query,
            @ParameterObject OptionalPeriodQuery period,
            @ParameterObject RequirementFilter filter,
            @ParameterObject PageQuery page) {
        ShortageService.Findings found = find(query, period.period());
        return page.page(found.history().bands().stream()
                        .filter(row -> filter.has(row.region(), row.product()))
                        .toList())
                .withWarnings(found.warnings());
    }

    /**
     * List persistent shortages. Rows come by their start. One that runs past an end of the period is cut there.
     *
     * @param minIntervals The fewest consecutive intervals that count. By default 3, as in NYISO's 2019 report.
     * @return A page of rows.
     */
    @GetMapping("/shortages/persistent")
    Page<PersistentShortage> listPersistentShortages(
            @ParameterObject ShortageQuery query,
            @ParameterObject OptionalPeriodQuery period,
            @ParameterObject RequirementFilter filter,
            @RequestParam(defaultValue = "" + ShortageHistory.PERSISTENT_INTERVALS) int minIntervals,
            @ParameterObject PageQuery page) {
        Quantities.requireBetween("minIntervals", minIntervals, 1, 100_000, "Give a count of intervals.");
        ShortageService.Findings found = find(query, period.period());
        return page.page(found.history().persistent(minIntervals).stream()
                        .filter(row -> filter.has(row.region(), row.product()))
                        .toList())
                .withWarnings(found.warnings());
    }

    private ShortageService.Findings find(ShortageQuery query, Period period) {
        if (query.source != Source.POSTED && (query.rules != null || query.rulesVersion != null)) {
            throw new InvalidValueException(
                    "rules", "A clearing has its own rules. Leave rules out, or add source=POSTED.");
        } else if (query.clearing != null) {
            if (query.source == Source.POSTED || query.market != null) {
                throw new InvalidValueException(
                        "clearing", "A clearing says what to look at by itself. Leave source and market out.");
            }
            return shortages.ofCleared(lists.ofClearing(query.clearing, period), period);
        } else if (query.source == null || query.market == null) {
            throw new InvalidValueException(
                    query.source == null ? "source" : "market",
                    "Give source (POSTED or CLEARED) and market, or else a clearing's id as clearing.");
        } else if (query.source == Source.CLEARED) {
            return shortages.ofCleared(lists.newest(query.market, period, PageQuery.FIRST), period);
        } else if (query.rules == null) {
            throw new InvalidValueException(
                    "rules",
                    "Posted prices do not say which demand curves were in force. Name the rule set, such as rules=2019.");
        }
        return shortages.ofPosted(query.market, period, query.rules, query.rulesVersion);
    }
}
