package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.intervalsOf;
import static org.headroom.market.Cleared.mw;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ramp limits in a plain clearing. */
class RampsTest extends ClearingTest {
    private static final String RISING_LOAD = """
            Fast A max=500 energy=500@50
            load A=100
            interval 2026-07-15T17:05:00-04:00 5
            load A=200
            """;

    private static List<Double> each(List<Cleared> intervals, ToDoubleFunction<Cleared> value) {
        return intervals.stream().map(value::applyAsDouble).toList();
    }

    /** One more MW now lets the slow unit replace a $50 MW later, so it costs 20 less 30. */
    @Test
    void aBindingRampShowsInBothIntervalsPrices() {
        List<Cleared> intervals = intervals(MarketSheet.realTime("Slow A max=500 energy=500@20 up=4\n" + RISING_LOAD));

        assertThat(each(intervals, interval -> interval.schedule("Slow").get(0)))
                .isEqualTo(mw(100, 120));
        assertThat(each(intervals, interval -> interval.at("/lbmp/A"))).isEqualTo(mw(-10, 50));
        assertThat(intervals.get(0).at("/lbmpCauses/A/lostOpportunityCost")).isEqualTo(-30);
    }

    @Test
    void intervalsWeighByTheirLengthAndTheirPricesStayRates() {
        List<Cleared> intervals = intervals(
                MarketSheet.realTime("Slow A max=500 energy=500@20 up=4\n" + RISING_LOAD.replace("00 5", "00 10")));

        assertThat(each(intervals, interval -> interval.schedule("Slow").get(0)))
                .isEqualTo(mw(100, 140));
        assertThat(each(intervals, interval -> interval.at("/lbmp/A"))).isEqualTo(mw(20 - 2 * 30, 50));
    }

    @ParameterizedTest
    @CsvSource({"'', 200", "down=1, 200", "initial=0, 200", "up=0, 100"})
    void anAbsentLimitIsNoLimitAndZeroIsOne(String ramp, double laterMw) {
        assertThat(intervals(MarketSheet.realTime("Slow A max=500 energy=500@20 " + ramp + "\n" + RISING_LOAD))
                        .get(1)
                        .schedule("Slow"))
                .startsWith(laterMw);
    }

    @Test
    void aUnitStartsAtItsMinimumHoweverSlowlyItRamps() {
        assertThat(each(
                        intervals(MarketSheet.realTime(
                                "Slow A min=80 max=500 energy=500@20 up=1 initial=0\n" + RISING_LOAD)),
                        interval -> interval.schedule("Slow").get(0)))
                .isEqualTo(mw(85, 90));
    }

    @Test
    void storageStartsAndStopsAtZero() {
        String storage = "Store A type=STORAGE min=-100 max=100 energy=100@30 up=10 down=10 initial=0\n";

        assertThat(each(
                        intervals(MarketSheet.realTime(storage + RISING_LOAD + "change Store offline")),
                        interval -> interval.schedule("Store").get(0)))
                .isEqualTo(mw(50, 0));
        assertThat(each(
                        intervals(MarketSheet.realTime(storage + "change Store offline\n" + RISING_LOAD)),
                        interval -> interval.schedule("Store").get(0)))
                .isEqualTo(mw(0, 50));
    }

    @Test
    void aRealTimeDayOfOverAHundredThousandSchedulesIsDispatchedAnHourAtATime() {
        String idle = IntStream.range(0, 1_000)
                .mapToObj(i -> "Idle" + i + " A max=1 offline\n")
                .collect(joining());
        String load = MarketSheet.loads(5, Collections.nCopies(100, "100").toArray(String[]::new));

        ClearedMarket cleared =
                clear(MarketSheet.realTime(idle + "Slow A max=500 energy=500@20 up=2 initial=100" + load));

        assertThat(Messages.codes(cleared.warnings())).containsExactly("ROLLING_DISPATCH");
        assertThat(cleared.intervals())
                .hasSize(100)
                .allMatch(interval -> interval.outcome().price(Zone.A, MarketProduct.ENERGY) == 20);
    }

    @Test
    void aTripThatNoRampAllowsIsClearedWithAWarning() {
        ClearedMarket cleared = clear(MarketSheet.realTime(
                "Slow A max=500 energy=500@20 down=2 initial=100\n" + RISING_LOAD + "change Slow offline"));

        assertThat(Messages.texts(cleared.warnings()))
                .singleElement()
                .asString()
                .contains("RAMP_EXCEEDED", "Slow");
        assertThat(intervalsOf(cleared).get(0).schedule("Slow")).startsWith(90.0);
        assertThat(intervalsOf(cleared).get(1).at("/lbmp/A")).isEqualTo(50);
    }

    @Test
    void timeAndNotTheOrderGivenJoinsIntervals() {
        String slow = "Slow A max=500 energy=500@20 up=4\n";

        assertThat(each(
                        intervals(MarketSheet.realTime(
                                slow + "at 2026-07-15T17:10:00-04:00\n" + RISING_LOAD.replace("A=100", "A=300"))),
                        interval -> interval.schedule("Slow").get(0)))
                .isEqualTo(mw(220, 200));
        assertThat(refusal(MarketSheet.realTime(slow + RISING_LOAD.replace("17:05", "17:04"))))
                .contains("/intervals/1/start", "overlaps");
    }
}
