package org.headroom.market.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.Interval;
import org.headroom.market.dayahead.DayAheadMarket;
import org.headroom.market.dayahead.DayOffers;
import org.headroom.market.dayahead.FleetState;
import org.headroom.market.dayahead.NetImport;
import org.headroom.market.dayahead.NetImports;
import org.headroom.market.dayahead.Overrides;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.store.ClearingStore;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.stereotype.Service;

/** Makes the market of a commitment that is asked for by date. */
@Service
class DatedCommitments {
    private static final String IMPORTS = "netImportsMw";

    private final StoredDays stored;

    private final ClearingStore clearings;

    DatedCommitments(StoredDays stored, ClearingStore clearings) {
        this.stored = stored;
        this.clearings = clearings;
    }

    /** With the moment of the stored inputs filled in, so that it always gives the same market. */
    CommitmentRequest pin(CommitmentRequest asked) {
        return asked.withAsOf(stored.pin(asked.asOf()));
    }

    DayAheadMarket market(CommitmentRequest pinned, LocalDate date) {
        Instant asOf = requireNonNull(pinned.asOf());
        Overrides overrides = requireNonNullElse(pinned.overrides(), Overrides.NONE);
        DayOffers offers = stored.offers(date, asOf);
        overrides.applyTo(offers);
        List<Interval> hours = overrides.applyTo(stored.loadMw(Period.ofDay(date), asOf).entrySet().stream()
                .map(hour -> Interval.of(hour.getKey(), 60, hour.getValue(), pinned.regulationMw()))
                .toList());
        StoredDays.requireComplete("/date", offers.hoursWithoutOffers(), hours);
        requireZones(offers);

        List<ZonalInterface> interfaces = requireNonNullElse(pinned.interfaces(), List.of());
        FleetState initial = clearings
                .endState(MarketClock.startOf(date), offers.resources(), asOf)
                .orElse(FleetState.UNKNOWN)
                .with(overrides.states());
        DayAheadMarket day = offers.market(hours, interfaces, imports(pinned, date, !interfaces.isEmpty()), initial);
        boolean regulationUnused = hours.stream().allMatch(hour -> hour.regulationMw() == null)
                && offers.all().anyMatch(offer -> offer.regulationMw() != null);
        return regulationUnused
                ? day.with(new Warning(
                        MarketWarningCode.NO_REGULATION_TARGET,
                        "Regulation is offered, but there is no target, so none was bought. Give regulationMw."))
                : day;
    }

    /** Reserve requirements are regional even on one bus, so no zone can be assumed. */
    private static void requireZones(DayOffers offers) {
        List<String> unplaced = offers.resources().stream()
                .filter(name -> offers.parametersOf(name).zone() == null)
                .toList();
        if (!unplaced.isEmpty()) {
            throw new ProblemException(
                    ProblemType.MISSING_DATA,
                    Fault.at(
                            "/date",
                            Warning.sample("resource(s) offer on this day but have no zone", unplaced)
                                    + " Post their zones to /resources or, where zones are masked, use /replay-studies."));
        }
    }

    private static NetImports imports(CommitmentRequest request, LocalDate date, boolean needZones) {
        List<NetImport> given = requireNonNullElse(request.netImportsMw(), List.of());
        Fields.check(IMPORTS, given, entry -> {
            if (needZones && entry.zone() == null) {
                throw new InvalidValueException(
                        "zone", "Interfaces divide the state, so imports must enter somewhere. Give their zone.");
            }
        });
        NetImports imports = new NetImports(IMPORTS, given);
        imports.requireEveryHourOrNone(IMPORTS, Period.ofDay(date));
        return imports;
    }
}
