package org.headroom.market.service;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.dayahead.CommittedDay;
import org.headroom.market.realtime.DayAheadCommitment;
import org.headroom.market.realtime.RealTimeCommitment;
import org.headroom.market.realtime.RealTimeMarket;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.store.ClearingStore;
import org.headroom.market.store.ClearingSummary;
import org.headroom.market.store.CommitmentStore;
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
    private final CommitmentStore commitments;
    private final MeterRegistry meters;
    private volatile boolean used;

    /** One thread for each core, shared by all requests, so that many at once queue instead of multiplying native memory. */
    private final ExecutorService solvers = Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), new CustomizableThreadFactory("solver-"));

    ClearingService(
            RuleSetService ruleSets,
            RequirementService requirements,
            ClearingStore store,
            CommitmentStore commitments,
            MeterRegistry meters) {
        this.commitments = commitments;
        this.meters = meters;
        this.ruleSets = ruleSets;
        this.requirements = requirements;
        this.store = store;
    }

    public StoredClearing clear(ClearingRequest request) {
        RuleSet rules = ruleSets.named("rules", request.rules(), request.rulesVersion());
        MarketCase given = request.marketCase();
        DayAheadCommitment dayAhead = request.commitmentFrom() == null ? null : dayAhead(request.commitmentFrom());
        CaseWithUncertainty filled = CaseWithUncertainty.of(
                dayAhead == null ? given : dayAhead.applyTo(given, rules.rules()),
                request.storedUncertainty(),
                requirements);
        RealTimeMarket.Cleared result = timed(
                given,
                () -> given.market() == Market.DAY_AHEAD
                        ? asGiven(filled.market(), rules)
                        : new RealTimeMarket(
                                        given,
                                        filled.market(),
                                        dayAhead,
                                        requireNonNullElse(request.realTimeCommitment(), RealTimeCommitment.DEFAULT),
                                        rules.rules(),
                                        solvers)
                                .clear());
        List<Warning> warnings = dayAhead == null
                ? List.of()
                : dayAhead.uncommittedIn(given).stream().toList();
        return store.add(
                new ClearingStore.Inputs(result.market(), rules, filled.source(), null),
                result.cleared().withWarnings(Warning.join(warnings, filled.warnings())),
                null);
    }

    private DayAheadCommitment dayAhead(UUID id) {
        ClearingSummary clearing = named("commitmentFrom", id, Market.DAY_AHEAD);
        return new DayAheadCommitment(
                store.marketCase(id),
                commitments.units(clearing.number()),
                () -> store.load(clearing).cleared());
    }

    /** The same offers, statuses, load and uncertainty MW under other rules. Targets that were left to the rules follow the new ones. */
    public StoredClearing rerun(UUID id, String rules, @Nullable Integer version) {
        UncertaintySource uncertainty = store.uncertainty(summary(id).id()).orElse(null);
        RuleSet others = ruleSets.named("rules", rules, version);
        MarketCase market = store.marketCase(id);
        try {
            return store.add(
                    new ClearingStore.Inputs(market, others, uncertainty, id),
                    timed(market, () -> asGiven(market, others)).cleared(),
                    null);
        } catch (InvalidValueException refusal) {
            throw new InvalidValueException(
                    "rules",
                    "These rules do not allow /" + refusal.field() + " of the stored request: " + refusal.detail());
        }
    }

    private RealTimeMarket.Cleared asGiven(MarketCase market, RuleSet rules) {
        return new RealTimeMarket.Cleared(market, ClearingEngine.clear(market, rules.rules(), solvers));
    }

    boolean hasBeenUsed() {
        return used;
    }

    private <T> T timed(MarketCase market, Supplier<T> clear) {
        used = true;
        LargeWork.beginIfMany(market.resources().size() * market.intervals().size());
        Timer.Sample solving = Timer.start(meters);
        T cleared = clear.get();
        solving.stop(meters.timer(
                "headroom.clearing.solve", "market", market.market().name()));
        return cleared;
    }

    /** Stores a commitment's clearing, and gives its id. It joins the caller's transaction. */
    public UUID store(CommittedDay day, RuleSet rules, @Nullable UncertaintySource uncertainty) {
        ClearingSummary clearing = store.add(
                        new ClearingStore.Inputs(day.committed().market(), rules, uncertainty, null),
                        day.committed().cleared(),
                        day.end())
                .summary();
        commitments.add(clearing.number(), day.committed());
        return clearing.id();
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
