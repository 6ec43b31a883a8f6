package org.headroom.uncertainty.requirement;

import java.time.LocalDate;
import java.util.List;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.forecast.RegionalForecast;

/** The implementation of a {@link SizingMethod}. Asking for days in order is fastest. */
@FunctionalInterface
public interface ErrorModel {
    /** The forecasts are all that the day has, in time order. */
    ErrorEstimate estimate(LocalDate day, Horizon horizon, List<RegionalForecast> forecasts);
}
