package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.mw;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegulationTest extends ClearingTest {
    @Test
    void theCapacityPriceIsTheShadowPriceLessWeightedMovement() {
        Cleared interval = realTime("""
                Gen3     A  max=200 energy=200@20 regulation=50@6+0.10
                Marginal A  max=900 energy=900@28
                load     A=500
                target   regulation=30
                """);

        assertThat(interval.at("/lbmp/A")).isEqualTo(28);
        assertThat(interval.at("/regulation/capacityPrice")).isEqualTo(14);
        assertThat(interval.at("/regulation/movementPrice")).isEqualTo(0.10);
        assertThat(interval.at("/regulation/cause/lostOpportunityCost")).isEqualTo(8);
        assertThat(interval.schedule("Gen3")).isEqualTo(mw(170, 30, 0, 0, 0));
    }

    @Test
    void unitsAreChosenOnTheirCompositeOffer() {
        Cleared interval = realTime("""
                LowCapacity A  max=200 energy=100@20 regulation=50@2+1
                LowMovement A  max=200 energy=100@20 regulation=50@6+0.1
                load        A=200
                target      regulation=30
                """);

        assertThat(interval.schedule("LowMovement").get(1)).isEqualTo(30);
    }

    @Test
    void regulationNeedsRoomBelowTheSchedule() {
        Cleared interval = realTime("""
                Peak   A  min=10 max=200 energy=200@40 regulation=50@5+0
                Cheap  A  max=900 energy=900@28
                load   A=500
                target regulation=30
                """);

        assertThat(interval.schedule("Peak")).isEqualTo(mw(40, 30, 0, 0, 0));
        assertThat(interval.at("/regulation/capacityPrice")).isEqualTo(5 + 40 - 28);
    }

    @ParameterizedTest
    @CsvSource({"44.9, 25", "45, 525", "99.9, 525", "100, 775"})
    void inShortageTheCostliestScheduledUnitSetsTheMovementPrice(String target, double shadowPrice) {
        Cleared interval = realTime("""
                Cheap  A  max=200 energy=100@20 regulation=10@2+0.5
                Peak   A  max=200 energy=100@20 regulation=10@9+0.2
                Off    A  max=200 offline regulation=90@20+0.3
                load   A=200
                target regulation=""" + target);

        assertThat(interval.at("/regulation/movementPrice")).isEqualTo(0.2);
        assertThat(interval.at("/regulation/capacityPrice")).isEqualTo(shadowPrice - 1.6);
    }

    @Test
    void withNoneScheduledTheMovementPriceIsZero() {
        assertThat(realTime("target regulation=100").json().get("regulation").toString())
                .startsWith("{\"capacityPrice\":775.0,\"movementPrice\":0.0,\"shortageMw\":100.0");
    }
}
