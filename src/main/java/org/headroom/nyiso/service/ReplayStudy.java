package org.headroom.nyiso.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import org.headroom.grid.Dollars;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.market.clearing.Interval;
import org.headroom.market.dayahead.CommittedDay;
import org.headroom.market.dayahead.DayOffers;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.service.ClearingService;
import org.headroom.market.service.RuleSetService;
import org.headroom.market.service.StoredDays;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.replay.MarketReplay;
import org.headroom.nyiso.replay.PriceScore;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.springframework.stereotype.Service;

/** A replay of real days, as a kind of study. */
@Service
public class ReplayStudy extends StudyKind<ReplayRequest, ReplayResult> {
    /** About twice a month of NYISO's, and what a 512 MB heap holds once cleared. */
    private static final int MAX_RESOURCE_DAYS = 20_000;

    private final RuleSetService ruleSets;
    private final StoredDays stored;
    private final ClearingService clearings;
    private final ReplayPrices prices;

    ReplayStudy(RuleSetService ruleSets, StoredDays stored, ClearingService clearings, ReplayPrices prices) {
        super("REPLAY", StoredForm.of(ReplayRequest.class), StoredForm.of(ReplayResult.class));
        this.ruleSets = ruleSets;
        this.stored = stored;
        this.clearings = clearings;
        this.prices = prices;
    }

    @Override
    public ReplayRequest pin(ReplayRequest asked) {
        Instant asOf = stored.pin(asked.asOf());
        ReplayRequest request =
                asked.pinnedTo(ruleSets.named("rules", asked.rulesOrDefault(), asked.rulesVersion()), asOf);
        List<Instant> withoutOffers = new ArrayList<>();
        int resourceDays = 0;
        for (LocalDate date : request.days()) {
            DayOffers offers = stored.offers(date, asOf);
            withoutOffers.addAll(offers.hoursWithoutOffers());
            resourceDays += offers.resources().size();
            if (resourceDays > MAX_RESOURCE_DAYS) {
                throw new InvalidValueException(
                        "to",
                        "A replay may have %s of resources times days, and passes that on %s. Run it in parts."
                                .formatted(MAX_RESOURCE_DAYS, date));
            }
        }
        StoredDays.requireComplete("", withoutOffers, hours(request, request.period()));
        request.imports();
        return request;
    }

    @Override
    public Supplier<ReplayResult> run(ReplayRequest request, Attempt attempt) {
        RuleSet rules = ruleSets.named("rules", request.rules(), request.rulesVersion());
        MarketReplay replay = new MarketReplay(requireNonNull(request.assumptions()), rules.rules(), request.imports());
        SortedMap<LocalDate, CommittedDay> days = new TreeMap<>();
        double shareOfOneDay = 1.0 / request.days().size();
        for (LocalDate date : request.days()) {
            Progress progress =
                    attempt.progress().between(days.size() * shareOfOneDay, (days.size() + 1) * shareOfOneDay);
            progress.report(0);
            days.put(
                    date,
                    replay.clearNext(
                            stored.offers(date, requireNonNull(request.asOf())),
                            hours(request, Period.ofDay(date)),
                            request.limits().start(attempt.cores(), progress)));
        }
        return () -> store(request, rules, days);
    }

    private List<Interval> hours(ReplayRequest request, Period period) {
        return stored.loadMw(period, requireNonNull(request.asOf())).entrySet().stream()
                .map(hour -> requireNonNull(request.assumptions()).interval(hour.getKey(), hour.getValue()))
                .toList();
    }

    private ReplayResult store(ReplayRequest request, RuleSet rules, SortedMap<LocalDate, CommittedDay> committed) {
        List<ReplayResult.ReplayedDay> days = new ArrayList<>();
        committed.forEach((date, day) -> days.add(new ReplayResult.ReplayedDay(
                date,
                clearings.store(day, rules, null),
                day.committed().units().size(),
                Dollars.of(day.committed().cost()),
                day.committed().gap())));
        List<UUID> ids = days.stream().map(ReplayResult.ReplayedDay::clearing).toList();
        List<PriceScore> scores =
                PriceScore.of(prices.pairs(request, ids), requireNonNullElse(request.constantPrices(), Map.of()));

        List<Warning> warnings = new ArrayList<>(firstOfEachCode(committed));
        if (request.assumesImports()) {
            warnings.add(new Warning(
                    NyisoWarningCode.NET_IMPORTS_ASSUMED,
                    "Net imports were taken as %s MW in every hour. Hourly ones, in netImportsMw, give better prices."
                            .formatted(Quantities.plain(requireNonNull(
                                    requireNonNull(request.assumptions()).netImportsMw())))));
        }
        return new ReplayResult(
                ids, scores.isEmpty() ? null : scores, days, requireNonNull(request.assumptions()), warnings);
    }

    private static List<Warning> firstOfEachCode(SortedMap<LocalDate, CommittedDay> days) {
        Map<String, NavigableMap<LocalDate, Warning>> byCode = new LinkedHashMap<>();
        days.forEach((date, day) -> day.committed()
                .warnings()
                .forEach(warning -> byCode.computeIfAbsent(warning.code(), first -> new TreeMap<>())
                        .putIfAbsent(date, warning)));
        List<Warning> warnings = new ArrayList<>();
        byCode.values().forEach(byDay -> {
            Warning first = byDay.firstEntry().getValue();
            warnings.add(first.withDetail(
                    "On %s day(s), first on %s: %s".formatted(byDay.size(), byDay.firstKey(), first.detail())));
        });
        return warnings;
    }
}
