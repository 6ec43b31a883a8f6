package org.headroom.uncertainty.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import org.headroom.grid.Region;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.junit.jupiter.api.Test;

/** Four synthetic hours with errors of 50, 150, −20 and 260 MW, against a flat requirement. */
class BacktestScoreTest {
    private static final Instant FIVE_PM = Instant.parse("2026-07-15T21:00:00Z");

    private static List<BacktestHour> hours(double percentile, double requirementMw) {
        return DoubleStream.of(50, 150, -20, 260)
                .mapToObj(errorMw -> BacktestHour.of(
                        FIVE_PM, SizingMethod.ANNUAL, Region.NYCA, new Percentile(percentile), errorMw, requirementMw))
                .toList();
    }

    @Test
    void aScoreCountsTheErrorsAboveTheRequirement() {
        BacktestScore score = BacktestScore.of(hours(0.9, 100), Breakdown.HOUR, null, null);

        assertThat(score.coverage()).isEqualTo(0.5);
        assertThat(score.uncoveredMwh()).isEqualTo(50 + 160);
        assertThat(score.uncoveredShare()).isCloseTo(210 / 460.0, within(1e-6));
        assertThat(score.pinballLossMw()).isCloseTo((0.1 * (50 + 120) + 0.9 * (50 + 160)) / 4, within(1e-6));
        assertThat(score.hourOfDay()).isEqualTo(17);
        assertThat(score.month()).isNull();
    }

    /** 100 MW more leaves 60 MWh uncovered in place of 210. */
    @Test
    void aHigherPercentileIsComparedWithTheOneBelow() {
        BacktestScore lower = BacktestScore.of(hours(0.9, 100), Breakdown.YEAR, null, null);

        BacktestScore higher = BacktestScore.of(hours(0.95, 200), Breakdown.YEAR, lower, null);

        assertThat(higher.addedMw()).isEqualTo(100);
        assertThat(higher.coveredMwhPerAddedMw()).isEqualTo(1.5);
    }
}
