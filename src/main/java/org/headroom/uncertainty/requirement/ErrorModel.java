package org.headroom.uncertainty.requirement;

import java.time.LocalDate;
import java.util.List;
import org.headroom.uncertainty.Horizon;

/** A {@link SizingMethod} at work. Asking for days in order is fastest. */
@FunctionalInterface
public interface ErrorModel {
    /** The forecasts are all that the day has for the whole state, in time order. */
    Outlook outlook(LocalDate day, Horizon horizon, List<StatewideForecast> forecasts);
}
