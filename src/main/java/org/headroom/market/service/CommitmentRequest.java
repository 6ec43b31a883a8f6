package org.headroom.market.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.dayahead.DayAheadMarket;
import org.headroom.market.dayahead.FleetState;
import org.headroom.market.dayahead.NetImport;
import org.headroom.market.dayahead.Overrides;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.Resource;
import org.headroom.market.pglib.PglibCase;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.store.UncertaintySource;
import org.jspecify.annotations.Nullable;

/**
 * A day-ahead market in which some resources' status is to be chosen. Give either a date, to commit that day from what is stored, or
 * resources, units and intervals.
 *
 * @param rules The name of a rule set. By default 2025.
 * @param rulesVersion The rule set's version. By default the newest.
 * @param resources Without a date: the suppliers and their offers, as in a clearing. One that is not among the units keeps the status given.
 * @param units Without a date: the resources to commit. A status in an interval's resourceChanges fixes one for that interval.
 * @param interfaces The paths between zones. With none, the state is one bus.
 * @param intervals Without a date: up to a week of intervals of any length, each following the last.
 * @param storedUncertainty When given, even as {}, each hour without uncertaintyMw takes the stored requirements.
 * @param relativeGap Stop once the cost is proven within this share of the least. By default 0.001.
 * @param timeLimitSeconds Stop searching after this long, with the best commitment found. By default 120.
 * @param date The market day to commit, from its stored day-ahead offers and net load forecast and the table of resources.
 * @param asOf With a date: use the offers, resources, forecast and the day before's commitment as they stood at this instant. By default, now.
 * @param regulationMw With a date: the regulation target of every hour, in MW. By default 0.
 * @param netImportsMw With a date: net imports, for every hour or for none.
 * @param overrides With a date: changes to what is stored, for this commitment alone.
 */
public record CommitmentRequest(
        @Nullable String rules,
        @Nullable Integer rulesVersion,
        @Nullable List<Resource> resources,
        @Nullable List<CommittableUnit> units,
        @Nullable List<ZonalInterface> interfaces,
        @Nullable List<Interval> intervals,
        ClearingRequest.@Nullable StoredUncertainty storedUncertainty,
        @Nullable Double relativeGap,
        @Nullable Double timeLimitSeconds,
        @Nullable LocalDate date,
        @Nullable Instant asOf,
        @Nullable Double regulationMw,
        @Nullable List<NetImport> netImportsMw,
        @Nullable Overrides overrides) {

    public CommitmentRequest {
        SearchLimits.of(relativeGap, timeLimitSeconds);
        requireOnlyWithoutDate("resources", resources, date);
        requireOnlyWithoutDate("units", units, date);
        requireOnlyWithoutDate("intervals", intervals, date);
        requireDateFor("asOf", asOf, date);
        requireDateFor("regulationMw", regulationMw, date);
        requireDateFor("netImportsMw", netImportsMw, date);
        requireDateFor("overrides", overrides, date);
        if (date != null) {
            MarketClock.requireDay("date", date);
        }
        if (asOf != null) {
            MarketClock.requireInRange("asOf", asOf);
        }
        Quantities.requireMw("regulationMw", regulationMw);
    }

    private static void requireOnlyWithoutDate(String field, @Nullable Object value, @Nullable LocalDate date) {
        if (date == null && value == null) {
            throw new InvalidValueException(
                    field, "A value is required here. Add it, or give a date to commit from stored offers.");
        } else if (date != null && value != null) {
            throw new InvalidValueException(
                    field,
                    "With a date, " + field
                            + " come from what is stored. Remove them, and give any changes as overrides.");
        }
    }

    private static void requireDateFor(String field, @Nullable Object value, @Nullable LocalDate date) {
        if (date == null && value != null) {
            throw new InvalidValueException(
                    field, field + " applies only to a day committed from stored offers. Remove it, or give a date.");
        }
    }

    /** For a case of the pglib-uc library. */
    public static CommitmentRequest of(
            PglibCase file, @Nullable Double relativeGap, @Nullable Double timeLimitSeconds) {
        return new CommitmentRequest(
                PglibCase.RULES,
                1,
                file.resources(),
                file.units(),
                null,
                file.intervals(),
                null,
                relativeGap,
                timeLimitSeconds,
                null,
                null,
                null,
                null,
                null);
    }

    /** The market of a request without a date. */
    public DayAheadMarket givenMarket() {
        Fields.check("units", requireNonNull(units), unit -> Names.requireName("name", unit.name()));
        return new DayAheadMarket(
                new MarketCase(
                        Market.DAY_AHEAD,
                        requireNonNull(resources),
                        requireNonNullElse(interfaces, List.of()),
                        requireNonNull(intervals)),
                requireNonNull(units),
                FleetState.before(units),
                List.of());
    }

    public SearchLimits limits() {
        return SearchLimits.of(relativeGap, timeLimitSeconds);
    }

    CommitmentRequest withAsOf(Instant moment) {
        return new CommitmentRequest(
                rules,
                rulesVersion,
                resources,
                units,
                interfaces,
                intervals,
                storedUncertainty,
                relativeGap,
                timeLimitSeconds,
                date,
                moment,
                regulationMw,
                netImportsMw,
                overrides);
    }

    /** The stored requirements are read as of the same moment as the offers, unless they name their own. */
    ClearingRequest.@Nullable StoredUncertainty uncertainty() {
        return storedUncertainty == null
                ? null
                : new ClearingRequest.StoredUncertainty(
                        storedUncertainty.percentile(),
                        storedUncertainty.statisticsYear(),
                        Fields.latest(asOf, storedUncertainty.asOf()));
    }

    CommitmentRequest pinnedTo(RuleSet ruleSet, @Nullable UncertaintySource uncertainty) {
        ClearingRequest.StoredUncertainty pinned = storedUncertainty == null || uncertainty == null
                ? null
                : new ClearingRequest.StoredUncertainty(
                        uncertainty.percentile(), storedUncertainty.statisticsYear(), uncertainty.asOf());
        return new CommitmentRequest(
                ruleSet.name(),
                ruleSet.version(),
                resources,
                units,
                interfaces,
                intervals,
                pinned,
                limits().relativeGap(),
                limits().seconds(),
                date,
                asOf,
                regulationMw,
                netImportsMw,
                overrides);
    }
}
