package org.headroom.market.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.InheritedStatus;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.dayahead.CommittedDay;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.store.ClearingStore;
import org.headroom.market.store.ClearingSummary;
import org.headroom.market.store.StoredClearing;
import org.headroom.market.store.UncertaintySource;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.uncertainty.service.RequirementService;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/** Clears markets and stores the results. */
@Service
public class ClearingService implements AutoCloseable {
    private final RuleSetService ruleSets;
    private final RequirementService requirements;
    private final ClearingStore store;
    private final MeterRegistry meters;

    /** One thread for each core, shared by all requests, so that many at once queue instead of multiplying native memory. */
    private final ExecutorService solvers = Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), new CustomizableThreadFactory("solver-"));

    ClearingService(
            RuleSetService ruleSets, RequirementService requirements, ClearingStore store, MeterRegistry meters) {
        this.meters = meters;
        this.ruleSets = ruleSets;
        this.requirements = requirements;
        this.store = store;
    }

    public StoredClearing clear(ClearingRequest request) {
        RuleSet rules = ruleSets.named("rules", request.rules(), request.rulesVersion());
        MarketCase market = request.marketCase();
        List<Warning> warnings = new ArrayList<>();
        if (request.commitmentFrom() != null) {
            MarketCase dayAhead = store.marketCase(named("commitmentFrom", request.commitmentFrom(), Market.DAY_AHEAD)
                    .id());
            InheritedStatus.uncommitted(market, dayAhead).ifPresent(warnings::add);
            market = InheritedStatus.of(market, dayAhead);
        }
        UncertaintyFill filled = UncertaintyFill.of(market, request.storedUncertainty(), requirements);
        return clear(
                new UncertaintyFill(filled.market(), filled.source(), Warning.join(warnings, filled.warnings())),
                rules,
                null);
    }

    /** The same offers, load and uncertainty MW under other rules. Targets that were left to the rules follow the new ones. */
    public StoredClearing rerun(UUID id, String rules, @Nullable Integer version) {
        UncertaintySource uncertainty = store.uncertainty(summary(id).id()).orElse(null);
        RuleSet others = ruleSets.named("rules", rules, version);
        try {
            return clear(new UncertaintyFill(store.marketCase(id), uncertainty, List.of()), others, id);
        } catch (InvalidValueException refusal) {
            throw new InvalidValueException(
                    "rules",
                    "These rules do not allow /" + refusal.field() + " of the stored request: " + refusal.detail());
        }
    }

    private StoredClearing clear(UncertaintyFill filled, RuleSet rules, @Nullable UUID rerunOf) {
        MarketCase market = filled.market();
        LargeWork.beginIfMany(market.resources().size() * market.intervals().size());
        Timer.Sample solving = Timer.start(meters);
        ClearedMarket cleared = ClearingEngine.clear(market, rules.rules(), solvers);
        solving.stop(meters.timer(
                "headroom.clearing.solve", "market", market.market().name()));
        return store.add(
                new ClearingStore.Inputs(market, rules, filled.source(), rerunOf),
                cleared.withWarnings(filled.warnings()),
                null);
    }

    /** Stores a commitment's clearing, and gives its id. */
    public UUID store(CommittedDay day, RuleSet rules, @Nullable UncertaintySource uncertainty) {
        return store.add(
                        new ClearingStore.Inputs(day.committed().market(), rules, uncertainty, null),
                        day.committed().cleared(),
                        day.end())
                .summary()
                .id();
    }

    public StoredClearing get(UUID id) {
        return store.load(summary(id));
    }

    public ClearingRequest request(UUID id) {
        ClearingSummary summary = summary(id);
        return ClearingRequest.pinned(store.marketCase(id), summary.rules(), summary.rulesVersion());
    }

    /** Those that the interval holding the moment was cleared against. Of several, the last to start and to be given. */
    public DemandCurves demandCurves(UUID id, Instant at) {
        ClearingRequest request = request(id);
        Interval interval = request.intervals().stream()
                .filter(it -> !it.start().isAfter(at) && it.end().isAfter(at))
                .reduce((earlier, later) -> later.start().isBefore(earlier.start()) ? earlier : later)
                .orElseThrow(() -> new InvalidValueException(
                        "at",
                        "The clearing has no interval at " + MarketClock.format(at) + ". Give the start of one."));
        return new DemandCurves(
                ruleSets.named("rules", request.rules(), request.rulesVersion()).rules(), interval.conditions());
    }

    /** The clearing that a field of a request names, which must be of that market. */
    ClearingSummary named(String field, UUID id, Market market) {
        return store.summary(id)
                .filter(clearing -> clearing.market() == market)
                .orElseThrow(() -> new InvalidValueException(
                        field,
                        "%1$s is not a stored %2$s clearing. GET /clearings?market=%2$s lists them."
                                .formatted(id, market)));
    }

    ClearingSummary summary(UUID id) {
        return store.summary(id)
                .orElseThrow(() -> new ProblemException(
                        ProblemType.NOT_FOUND, "There is no clearing " + id + ". GET /clearings lists those stored."));
    }

    @Override
    public void close() {
        solvers.shutdown();
    }
}
