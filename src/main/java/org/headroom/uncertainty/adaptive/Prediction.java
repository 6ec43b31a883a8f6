package org.headroom.uncertainty.adaptive;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.requirement.ExpectedError;

/**
 * What a learner expects of one hour's error, as shares of the hour's scale.
 *
 * @param spread the mean absolute deviation from the mean
 */
record Prediction(ForecastDay.Hour hour, Features features, double mean, double spread) {
    /** The standard deviation of a normal error, over its mean absolute deviation. */
    private static final double DEVIATIONS_PER_SPREAD = Math.sqrt(Math.PI / 2);

    ExpectedError expected(List<Warning> assumptions) {
        double toShareOfForecast = hour.scaleMw() / hour.mw();
        return new ExpectedError(
                mean * toShareOfForecast, DEVIATIONS_PER_SPREAD * spread * toShareOfForecast, null, false, assumptions);
    }
}
