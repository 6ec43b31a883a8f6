package org.headroom.uncertainty.statistics;

import java.util.Optional;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.jspecify.annotations.Nullable;

/**
 * The forecast error of one component, at one horizon, in one bin.
 *
 * @param component What was forecast.
 * @param horizon How long before the hour the forecast was made.
 * @param binAbove The bin's lower edge, as a share of capacity. Absent for the lowest bin and for net load. On input it
 *     defaults to the next lower binUpTo.
 * @param binUpTo The bin's upper edge, which belongs to it, as a share of capacity. Absent for the top bin and for net load.
 * @param mean The mean error, as a fraction of the day-ahead forecast. Positive is more load or less output than forecast.
 * @param standardDeviation The error's sample standard deviation, as a fraction of the day-ahead forecast.
 * @param count The hours measured, where known.
 */
public record ErrorStatistic(
        Component component,
        Horizon horizon,
        @Nullable Double binAbove,
        @Nullable Double binUpTo,
        double mean,
        double standardDeviation,
        @Nullable Integer count) {

    /** With 100 hours, a deviation is still uncertain by 7% of itself, and by more when hours are correlated. */
    private static final int THIN_BELOW_HOURS = 100;

    public Bin bin() {
        return new Bin(binAbove, binUpTo);
    }

    Optional<Warning> thinBinWarning() {
        return count == null || count >= THIN_BELOW_HOURS
                ? Optional.empty()
                : Optional.of(new Warning(
                        UncertaintyWarningCode.THIN_BIN,
                        "%s %s, bin '%s', rests on only %s hours. Treat its figures with care, or use wider bins."
                                .formatted(component, horizon, bin(), count)));
    }
}
