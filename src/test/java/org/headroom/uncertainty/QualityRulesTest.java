package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.headroom.uncertainty.quality.QualityRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each data-quality rule, on either side of the threshold that the docs give. */
class QualityRulesTest {

    @ParameterizedTest
    @CsvSource({"false, 100, false", "false, 101, true", "true, 119, false", "true, 121, true"})
    void onlyAnActualMayRunAFifthAboveCapacity(boolean isActual, double mw, boolean suspect) {
        assertThat(QualityRules.isAboveCapacity(isActual, mw, 100.0)).isEqualTo(suspect);
    }

    @Test
    void threeEqualValuesAreFrozenAndGapsAreNot() {
        assertThat(QualityRules.frozenRuns(Arrays.asList(1, 1, 2, 2, 2, null, null, null, 3, 3, 3, 3)))
                .containsExactly(new int[] {2, 5}, new int[] {8, 12});
    }

    @ParameterizedTest
    @CsvSource({"139, NaN, false", "141, NaN, true", "141, 100, true", "141, 135, false", "70, NaN, true"})
    void anOutlierStandsOutFromItsNeighboursAndIsNotConfirmedByItsForecast(
            double mw, double forecastMw, boolean suspect) {
        double[] series = {100, 100, 100, mw, 100, 100, 100};

        assertThat(QualityRules.isStatewideOutlier(series, 3, forecastMw)).isEqualTo(suspect);
    }

    @Test
    void neighboursAreTheThreeHoursOnEachSideThatHaveAValue() {
        double gap = Double.NaN;

        assertThat(QualityRules.isStatewideOutlier(new double[] {200, gap, 0, 100}, 0, gap))
                .isTrue();
        assertThat(QualityRules.isStatewideOutlier(new double[] {200, gap, gap, gap, 100}, 0, gap))
                .isFalse();
    }
}
