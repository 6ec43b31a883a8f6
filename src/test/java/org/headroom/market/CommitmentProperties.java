package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.cause.PriceCause;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.SearchBudget;
import org.headroom.market.rules.Rules;
import org.headroom.market.service.ClearingRequest;
import org.headroom.market.service.CommitmentRequest;
import org.headroom.testing.Json;

/** Commitment and coupled prices, against {@link SmallDay}'s own arithmetic. */
class CommitmentProperties {
    private static final Rules RULES = Json.shippedRules("2025");
    private static final int COMMITMENTS = 1 << (SmallDay.UNITS * SmallDay.INTERVALS);

    @Property(seed = "13", tries = 60, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void commitmentMatchesEnumeration(@ForAll long seed) {
        SmallDay day = new SmallDay(seed);
        CommitmentRequest request = Json.MAPPER.readValue(day.request(null), CommitmentRequest.class);

        CommitmentEngine.Committed committed = CommitmentEngine.commit(
                CommitmentCase.of(
                        new MarketCase(Market.DAY_AHEAD, request.resources(), List.of(), request.intervals()),
                        request.units(),
                        RULES),
                SearchBudget.untimed(0));

        double least = IntStream.range(0, COMMITMENTS)
                .mapToDouble(bits -> day.commitmentCost(SmallDay.statuses(bits)))
                .min()
                .orElseThrow();
        Assume.that(Double.isFinite(least));
        boolean[][] chosen = new boolean[SmallDay.UNITS][SmallDay.INTERVALS];
        for (int bit = 0; bit < SmallDay.UNITS * SmallDay.INTERVALS; bit++) {
            chosen[bit / SmallDay.INTERVALS][bit % SmallDay.INTERVALS] =
                    committed.units().get(bit / SmallDay.INTERVALS).online().get(bit % SmallDay.INTERVALS);
        }
        assertThat(day.commitmentCost(chosen)).isCloseTo(least, within(0.05));
        assertThat(committed.cost()).isCloseTo(least, within(0.05));
        assertThat(committed.gap()).isZero();
        assertThat(costOfPricingPass(committed)).isCloseTo(least, within(0.1));
    }

    private static double costOfPricingPass(CommitmentEngine.Committed committed) {
        double cost = committed.units().stream()
                .mapToDouble(unit -> unit.offeredDollars().doubleValue())
                .sum();
        for (ClearedInterval interval : committed.cleared().intervals()) {
            IntervalOutcome outcome = interval.outcome();
            cost += outcome.minutes()
                    / 60
                    * (11_000 * (outcome.surplusMw() + outcome.loadShedMw().getOrDefault(Zone.A, 0.0))
                            + 750 * ReserveMatrix.at(outcome.shortagesMw(), Region.NYCA, ReserveProduct.TEN));
        }
        return cost;
    }

    @Property(seed = "14", tries = 150, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aCoupledLbmpIsTheCostOfTheNextMwhAndAnyStatusesClear(@ForAll long seed) {
        SmallDay day = new SmallDay(seed);
        Random random = new Random(seed + 1);
        boolean[][] online = SmallDay.statuses(random.ints(3, 0, COMMITMENTS).reduce(0, (some, more) -> some | more));
        boolean[][] noneResting = SmallDay.statuses(0);
        ClearingRequest request = Json.MAPPER.readValue(day.request(online), ClearingRequest.class);

        ClearedMarket cleared = ClearingEngine.clear(
                new MarketCase(Market.DAY_AHEAD, request.resources(), List.of(), request.intervals()),
                RULES,
                Runnable::run);

        double cost = day.dispatchCost(online, noneResting, new double[SmallDay.INTERVALS]);
        assertThat(cleared.warnings().stream()
                        .anyMatch(warning -> warning.code().equals("RAMP_EXCEEDED")))
                .isEqualTo(Double.isInfinite(cost));
        for (int t = 0; t < SmallDay.INTERVALS && Double.isFinite(cost); t++) {
            double[] extraMw = new double[SmallDay.INTERVALS];
            extraMw[t] = 0.001;
            IntervalOutcome outcome = cleared.intervals().get(t).outcome();
            double lbmp = outcome.lbmp().get(Zone.A);
            assertThat(lbmp)
                    .isCloseTo(
                            (day.dispatchCost(online, noneResting, extraMw) - cost) / (0.001 * day.hours(t)),
                            within(0.01));
            PriceCause cause = outcome.lbmpCauses().get(Zone.A);
            assertThat(
                            cause.offerPrice() == null
                                    ? Math.signum(lbmp) * 11_000
                                    : cause.offerPrice() + cause.lostOpportunityCost())
                    .isCloseTo(lbmp, within(1e-4));
        }
    }
}
