package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.grid.Zone;
import org.headroom.market.cause.PriceCause;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.service.ClearingRequest;
import org.headroom.testing.Json;

/** Storage and daily limits, against {@link SmallStorageDay}'s own arithmetic. */
class StorageProperties {

    @Property(seed = "18", tries = 120, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void theScheduleIsOneThatABatteryCanKeepAndNoneIsCheaper(@ForAll long seed) {
        SmallStorageDay day = new SmallStorageDay(seed);
        ClearingRequest request = Json.MAPPER.readValue(day.request(), ClearingRequest.class);

        ClearedMarket cleared = ClearingEngine.clear(
                new MarketCase(Market.DAY_AHEAD, request.resources(), List.of(), request.intervals()),
                Json.shippedRules("2025"),
                Runnable::run);

        double cost = 0;
        double levelMwh = day.initialMwh;
        for (ClearedInterval interval : cleared.intervals()) {
            double[] outputMw = IntStream.range(0, 5)
                    .mapToDouble(i -> interval.schedules().mw(i, MarketProduct.ENERGY))
                    .toArray();
            double spinMw = interval.schedules().mw(1, MarketProduct.SPIN);
            assertThat(spinMw).isLessThan(levelMwh + 1e-4);
            levelMwh -= day.hours * outputMw[1] * (outputMw[1] < 0 ? day.efficiency : 1);
            assertThat(levelMwh)
                    .isBetween(spinMw - 1e-4, day.capacityMwh + 1e-4)
                    .isCloseTo(interval.outcome().levelMwh("Battery"), within(1e-4));
            cost += day.costOf(outputMw, spinMw);
            PriceCause cause = interval.outcome().lbmpCauses().get(Zone.A);
            assertThat(cause.offerPrice() + cause.lostOpportunityCost())
                    .isCloseTo(interval.outcome().lbmp().get(Zone.A), within(1e-4));
        }
        assertThat(levelMwh).isGreaterThan(day.finalMwh - 1e-4);
        assertThat(cost).isCloseTo(day.leastCost(), within(0.1));
        assertThat(cleared.warnings()).isEmpty();
    }
}
