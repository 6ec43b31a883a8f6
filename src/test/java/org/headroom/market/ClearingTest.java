package org.headroom.market;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.headroom.grid.Progress;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.UnitOutcome;
import org.headroom.market.dayahead.DayAheadMarket;
import org.headroom.market.realtime.DayAheadCommitment;
import org.headroom.market.realtime.RealTimeCommitment;
import org.headroom.market.realtime.RealTimeMarket;
import org.headroom.market.rules.RuleChanges;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.headroom.market.service.ClearingRequest;
import org.headroom.market.service.CommitmentRequest;
import org.headroom.testing.Json;
import org.headroom.testing.Messages;
import org.jspecify.annotations.Nullable;

/** Tests that clear or commit a {@link MarketSheet} with the engine alone. */
abstract class ClearingTest {

    /** The id that a sheet's {@code commitment-from} gives for the day-ahead market that was cleared last. */
    static final UUID LAST_DAY_AHEAD = new UUID(0, 0);

    private static final Map<String, Rules> SHIPPED = new ConcurrentHashMap<>();

    /** A commitment, under the id that a sheet's {@code commitment-from} names it by. */
    record Commitment(UUID id, CommitmentEngine.Committed result) {

        List<Cleared> intervals() {
            return Cleared.intervalsOf(result.cleared());
        }

        UnitOutcome unit(String name) {
            return result.units().stream()
                    .filter(unit -> unit.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final Map<String, Rules> ownRules = new HashMap<>();
    private final Map<UUID, DayAheadCommitment> dayAheadMarkets = new HashMap<>();

    Cleared dayAhead(String sheet) {
        return intervals(MarketSheet.dayAhead(sheet)).get(0);
    }

    Cleared realTime(String sheet) {
        return intervals(MarketSheet.realTime(sheet)).get(0);
    }

    List<Cleared> intervals(String request) {
        return Cleared.intervalsOf(clear(request));
    }

    ClearedMarket clear(String json) {
        ClearingRequest request = Json.MAPPER.readValue(json, ClearingRequest.class);
        Rules rules = rules(request.rules());
        MarketCase given = request.marketCase();
        if (request.market() == Market.DAY_AHEAD) {
            ClearedMarket cleared = ClearingEngine.clear(given, rules, Runnable::run);
            dayAheadMarkets.put(LAST_DAY_AHEAD, new DayAheadCommitment(given, List.of(), () -> cleared));
            return cleared;
        }
        DayAheadCommitment dayAhead = dayAheadMarkets.get(request.commitmentFrom());
        return new RealTimeMarket(
                        given,
                        dayAhead == null ? given : dayAhead.applyTo(given, rules),
                        dayAhead,
                        requireNonNullElse(request.realTimeCommitment(), RealTimeCommitment.DEFAULT),
                        rules,
                        Runnable::run)
                .clear()
                .cleared();
    }

    List<String> warnings(String request) {
        return Messages.texts(clear(request).warnings());
    }

    String refusal(String request) {
        return Messages.refusalOf(() -> clear(request));
    }

    Commitment committed(String sheet) {
        return commit(MarketSheet.commitment(sheet));
    }

    Commitment commit(String json) {
        return commit(Json.MAPPER.readValue(json, CommitmentRequest.class));
    }

    Commitment commit(CommitmentRequest request) {
        DayAheadMarket day = request.givenMarket();
        CommitmentEngine.Committed result = CommitmentEngine.commit(
                CommitmentCase.of(day.market(), day.units(), rules(request.rules())),
                request.limits().start(Runnable::run, Progress.IGNORED));
        UUID id = UUID.randomUUID();
        dayAheadMarkets.put(id, new DayAheadCommitment(result.market(), result.terms(), result::cleared));
        return new Commitment(id, result);
    }

    /** Changes the rules 2025, and gives the line of a sheet that uses the result. */
    String rulesChangedBy(String changes) {
        RuleSet base = new RuleSet(RuleSet.DEFAULT, 1, Instant.EPOCH, null, rules(null));
        ownRules.put("own", Json.MAPPER.readValue(changes, RuleChanges.class).applyTo(base));
        return "rules own\n";
    }

    String rulesWith(String options) {
        return rulesChangedBy("{\"options\": {" + options + "}}");
    }

    Rules rules(@Nullable String name) {
        return ownRules.containsKey(name)
                ? ownRules.get(name)
                : SHIPPED.computeIfAbsent(requireNonNullElse(name, RuleSet.DEFAULT), Json::shippedRules);
    }
}
