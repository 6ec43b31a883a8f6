package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.headroom.market.Cleared.mw;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.grid.Zone;
import org.headroom.market.posted.Cascade;
import org.headroom.market.posted.PostedFigure;
import org.headroom.market.posted.PostedInterval;
import org.headroom.market.posted.PostedPrices;
import org.headroom.market.posted.PostedSeries;
import org.headroom.market.posted.ShadowPriceRow;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.shortage.PersistentShortage;
import org.headroom.market.shortage.PostedShortages;
import org.headroom.market.shortage.ShortageHistory;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;

/** Shadow prices recovered from posted prices, and shortages counted by band of the demand curve. */
class ShortageHistoryTest extends ClearingTest {

    private static final Instant FIVE = Instant.parse("2026-07-15T21:00:00Z");

    private final RuleSet rules2019 = new RuleSet("2019", 1, Instant.EPOCH, null, rules("2019"));

    /** One 30-minute price in every zone, which the better products then have too. */
    private static PostedInterval posted(int interval, double thirty, double regulation, double movement) {
        Instant start = FIVE.plusSeconds(300L * interval);
        return new PostedInterval(
                Market.REAL_TIME,
                start,
                start.plusSeconds(300),
                PostedPrices.of(PostedSeries.ANCILLARY_SERVICES, (zone, figure) -> switch (figure) {
                    case REGULATION -> regulation;
                    case MOVEMENT -> movement;
                    default -> thirty;
                }));
    }

    private static List<String> bandsOfThirty(ShortageHistory history) {
        return history.bands().stream()
                .filter(row -> row.requirement().equals("NYCA THIRTY") && row.intervals() > 0)
                .map(row -> "%s %s %s %s %s %s"
                        .formatted(
                                row.band(),
                                row.fromPrice(),
                                row.intervals(),
                                row.shortIntervals(),
                                row.leastShortageMw(),
                                row.mostShortageMw()))
                .toList();
    }

    /** Each shadow price is a power of two, so a wrong subtraction shows. */
    @Test
    void shadowPricesComeOutBySubtraction() {
        Map<Zone, List<Integer>> byZone = Map.of(
                Zone.A,
                List.of(7, 3, 1),
                Zone.F,
                List.of(63, 27, 9),
                Zone.G,
                List.of(511, 219, 73),
                Zone.J,
                List.of(4095, 1755, 585));
        PostedPrices prices = PostedPrices.of(
                PostedSeries.ANCILLARY_SERVICES,
                (zone, figure) -> !byZone.containsKey(zone)
                        ? Double.NaN
                        : switch (figure) {
                            case SPIN, TEN, THIRTY -> byZone.get(zone).get(figure.ordinal());
                            default -> 5;
                        });

        assertThat(ShadowPriceRow.of(new PostedInterval(Market.REAL_TIME, FIVE, FIVE.plusSeconds(300), prices)))
                .noneMatch(ShadowPriceRow::breaksCascade)
                .extracting(ShadowPriceRow::shadowPrice)
                .isEqualTo(mw(4, 2, 1, 32, 16, 8, 256, 128, 64, 2048, 1024, 512));
        assertThat(Cascade.of(prices.with(
                                Zone.K,
                                Map.of(
                                        PostedFigure.SPIN,
                                        512.0,
                                        PostedFigure.TEN,
                                        219.0,
                                        PostedFigure.THIRTY,
                                        73.0,
                                        PostedFigure.REGULATION,
                                        5.0)))
                        .breach())
                .isEqualTo("SPIN in zone K is posted at $512, where the other prices imply $511.");
    }

    /** The 2019 curve has steps of $25, 100, 200 and 750, from shortages of 0, 300, 655 and 955 MW. */
    @Test
    void shortagesAreInferredFromWherePricesLieOnTheCurve() {
        double[] prices = {0, 12, 25, 24.99, 60, 0, 100, 500, 0, 750, 800};
        PostedShortages shortages = new PostedShortages(rules2019);
        IntStream.range(0, prices.length).forEach(i -> shortages.add(posted(i, prices[i], 5, 0.1)));
        shortages.add(posted(30, 25, 5, 0.1));

        assertThat(bandsOfThirty(shortages.history()))
                .containsExactly(
                        "UNPRICED 0.0 3 0 null null",
                        "BELOW_CURVE 0.0 1 0 null null",
                        "ON_STEP 25.0 3 3 0.0 300.0",
                        "BETWEEN_STEPS 25.0 1 1 300.0 300.0",
                        "ON_STEP 100.0 1 1 300.0 655.0",
                        "ON_STEP 500.0 1 1 null null",
                        "ON_STEP 750.0 1 1 955.0 null",
                        "ABOVE_CURVE 750.0 1 1 null null");
        assertThat(shortages.history().persistent(2))
                .as("the gap ends the last run at two")
                .extracting(PersistentShortage::intervals)
                .containsExactly(3, 2, 2);
        assertThat(Messages.codes(shortages.warnings())).containsExactly("INFERRED");
        assertThat(Messages.codes(shortages.history().warnings())).containsExactly("MISSING_INTERVALS");
    }

    /** Regulation's first step is $25, which is 12 + 13 × 1. These rules multiply movement by 8. */
    @Test
    void regulationThatFitsAnotherMultiplierOrLacksAMovementPriceIsPointedOut() {
        PostedShortages shortages = new PostedShortages(rules2019);
        IntStream.range(0, 5).forEach(i -> shortages.add(posted(i, 0, 12, 1)));
        shortages.add(posted(5, 0, 12, Double.NaN));

        assertThat(Messages.texts(shortages.warnings()))
                .anyMatch(warning -> warning.startsWith("OTHER_MULTIPLIER: With a movement multiplier of 13"))
                .anyMatch(warning -> warning.startsWith("NO_MOVEMENT_PRICE"));
    }

    /** The unit has 1,000 MW of reserve, so the intervals are 0, 100, 400, 200 and 0 MW short. */
    @Test
    void clearedShortagesAreMeasured() {
        ShortageHistory history = new ShortageHistory();
        clear(MarketSheet.realTime(ClearedShortagesTest.FIVE_INTERVALS))
                .intervals()
                .forEach(interval -> history.add(interval.outcome(), rules2019));

        assertThat(bandsOfThirty(history))
                .containsExactly(
                        "UNPRICED 0.0 2 0 null null", "ON_STEP 25.0 2 2 100.0 200.0", "ON_STEP 100.0 1 1 400.0 400.0");
        assertThat(history.persistent(3))
                .extracting(
                        PersistentShortage::minutes,
                        PersistentShortage::meanShadowPrice,
                        PersistentShortage::maxShadowPrice,
                        PersistentShortage::maxShortageMw)
                .containsExactly(tuple(20.0, 62.5, 100.0, 400.0));
    }
}
