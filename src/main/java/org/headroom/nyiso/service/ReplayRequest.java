package org.headroom.nyiso.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.MarketProduct;
import org.headroom.market.dayahead.NetImport;
import org.headroom.market.dayahead.NetImports;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.service.SearchLimits;
import org.headroom.nyiso.replay.ReplayAssumptions;
import org.jspecify.annotations.Nullable;

/**
 * A run of days to commit and clear from the stored day-ahead offers and load forecast, on one bus.
 *
 * @param from The first market day.
 * @param to The last market day. A replay may have 31.
 * @param rules The name of a rule set. By default the shipped one of the first day's time: 2019 up to that year, 2020 for 2020 and 2021, and then 2025.
 * @param rulesVersion The rule set's version. By default the newest.
 * @param netImportsMw Net imports for every hour. Other hours are ignored. By default, the assumptions' one figure.
 * @param assumptions What to assume where NYISO's files are masked or silent.
 * @param constantPrices By product, the constant to score beside the replay, in $/MWh. By default the posted prices' median.
 * @param asOf Use the offers, resources and forecasts as they stood at this instant. By default, now.
 * @param relativeGap Stop each day's search once its cost is proven within this share of the least. By default 0.001.
 * @param timeLimitSeconds Stop each day's search after this long, with the best commitment found. By default 120.
 */
public record ReplayRequest(
        LocalDate from,
        LocalDate to,
        @Nullable String rules,
        @Nullable Integer rulesVersion,
        @Nullable List<NetImport> netImportsMw,
        @Nullable ReplayAssumptions assumptions,
        @Nullable Map<MarketProduct, Double> constantPrices,
        @Nullable Instant asOf,
        @Nullable Double relativeGap,
        @Nullable Double timeLimitSeconds) {

    /** Every day is held in memory until the last has cleared, so that all are stored or none. */
    private static final int MAX_DAYS = 31;

    public ReplayRequest {
        MarketClock.requireDay("from", from);
        MarketClock.requireDay("to", to);
        if (to.isBefore(from)) {
            throw new InvalidValueException("to", "to (%s) is before from (%s). Swap them.".formatted(to, from));
        } else if (!to.isBefore(from.plusDays(MAX_DAYS))) {
            throw new InvalidValueException(
                    "to", "A replay may have " + MAX_DAYS + " days. Run a longer period in parts.");
        }
        if (constantPrices != null) {
            constantPrices.forEach(
                    (product, price) -> Quantities.requireSignedPrice("constantPrices/" + product, price));
        }
        if (asOf != null) {
            MarketClock.requireInRange("asOf", asOf);
        }
        SearchLimits.of(relativeGap, timeLimitSeconds);
    }

    List<LocalDate> days() {
        return from.datesUntil(to.plusDays(1)).toList();
    }

    Period period() {
        return Period.ofDays(from, to);
    }

    String rulesOrDefault() {
        if (rules != null) {
            return rules;
        } else if (from.getYear() <= 2019) {
            return "2019";
        }
        return from.getYear() <= 2021 ? "2020" : RuleSet.DEFAULT;
    }

    SearchLimits limits() {
        return SearchLimits.of(relativeGap, timeLimitSeconds);
    }

    boolean assumesImports() {
        return netImportsMw == null || netImportsMw.isEmpty();
    }

    /** Of a pinned request. */
    NetImports imports() {
        String field = "netImportsMw";
        double assumedMw = requireNonNull(requireNonNull(assumptions).netImportsMw());
        NetImports imports = new NetImports(
                field,
                assumesImports()
                        ? period().hours().stream()
                                .map(hour -> new NetImport(hour, assumedMw, null))
                                .toList()
                        : requireNonNull(netImportsMw));
        imports.requireEveryHourOrNone(field, period());
        return imports;
    }

    ReplayRequest pinnedTo(RuleSet ruleSet, Instant moment) {
        return new ReplayRequest(
                from,
                to,
                ruleSet.name(),
                ruleSet.version(),
                netImportsMw,
                requireNonNullElse(assumptions, ReplayAssumptions.UNSTATED).withDefaults(ruleSet.rules()),
                constantPrices,
                moment,
                limits().relativeGap(),
                limits().seconds());
    }
}
