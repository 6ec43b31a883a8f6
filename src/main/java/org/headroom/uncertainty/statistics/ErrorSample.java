package org.headroom.uncertainty.statistics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.grid.HourTally;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.statistics.HoursLeftOut.Reason;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.jspecify.annotations.Nullable;

/** Gathers one component's errors at one horizon into bins, and accounts for every hour that it cannot use. */
final class ErrorSample {
    /** Missing more of the year than this, about 18 days, can leave a season's extremes out. */
    private static final double PART_YEAR_GAPS = 0.05;

    /** Under a watt, a forecast is zero with rounding noise, and dividing by it could overflow. */
    private static final double ZERO_MW = 1e-6;

    private final double minForecastShare;
    private final Component component;
    private final Horizon horizon;
    private final Map<Bin, StreamingStatistics> errors = new LinkedHashMap<>();
    private final Map<Reason, Integer> leftOut = new EnumMap<>(Reason.class);
    private final HourTally suspect = new HourTally();
    private boolean hasHistory;

    ErrorSample(Component component, Horizon horizon, List<Bin> bins, double minForecastShare) {
        this.minForecastShare = minForecastShare;
        this.component = component;
        this.horizon = horizon;
        bins.forEach(bin -> errors.put(bin, new StreamingStatistics()));
    }

    void add(@Nullable HistoryHour hour) {
        Reason reason = hour == null ? Reason.NO_HISTORY : measure(hour);
        if (reason != null) {
            leftOut.merge(reason, 1, Integer::sum);
        }
    }

    /** Adds the hour's error to its bin, or says why it cannot. */
    private @Nullable Reason measure(HistoryHour hour) {
        Double dayAhead = hour.dayAheadMw();
        Double forecast = hour.forecastMw(horizon);
        hasHistory |= forecast != null || horizon == Horizon.DAY_AHEAD;
        if (dayAhead == null) {
            return Reason.NO_DAY_AHEAD_FORECAST;
        } else if (forecast == null) {
            return Reason.NO_REAL_TIME_FORECAST;
        } else if (hour.actualMw() == null) {
            return Reason.NO_ACTUAL;
        } else if (dayAhead < ZERO_MW) {
            return Reason.ZERO_FORECAST;
        } else if (hour.usable().errorMw(horizon).isEmpty()) {
            return Reason.ZERO_LOAD;
        }
        // NYISO divides by the day-ahead forecast at every horizon, because that is what requirements multiply.
        double error = component.errorMw(forecast, hour.actualMw()) / dayAhead;
        if (!component.isRenewable()) {
            if (Math.abs(error) > Component.SUSPECT_LOAD_ERROR) {
                suspect.add(hour.hourBeginning());
            }
            record(0, error);
        } else if (hour.capacityMw() == null || hour.capacityMw() == 0) {
            return Reason.NO_CAPACITY;
        } else if (dayAhead / hour.capacityMw() < minForecastShare - Bin.ROUNDING) {
            return Reason.SMALL_FORECAST;
        } else {
            record(dayAhead / hour.capacityMw(), error);
        }
        return null;
    }

    private void record(double share, double error) {
        errors.forEach((bin, sample) -> {
            if (bin.holds(share)) {
                sample.addValue(error);
            }
        });
    }

    boolean hasHistory() {
        return hasHistory;
    }

    /** One hour has no deviation, so a bin needs two. */
    List<ErrorStatistic> statistics() {
        List<ErrorStatistic> statistics = new ArrayList<>();
        errors.forEach((bin, sample) -> {
            if (sample.getN() >= 2) {
                statistics.add(new ErrorStatistic(
                        component,
                        horizon,
                        bin.above(),
                        bin.upTo(),
                        sample.getMean(),
                        sample.getStandardDeviation(),
                        (int) sample.getN()));
            }
        });
        return statistics;
    }

    List<HoursLeftOut> hoursLeftOut() {
        Map<Reason, Integer> all = new EnumMap<>(Reason.class);
        all.putAll(leftOut);
        errors.values().stream()
                .filter(sample -> sample.getN() == 1)
                .forEach(sample -> all.merge(Reason.ALONE_IN_BIN, 1, Integer::sum));
        return all.entrySet().stream()
                .map(hours -> new HoursLeftOut(component, horizon, hours.getKey(), hours.getValue()))
                .toList();
    }

    List<Warning> warnings(int hoursInYear) {
        String subject = component + " " + horizon;
        List<Warning> warnings = new ArrayList<>();
        int gaps = hoursLeftOut().stream()
                .filter(hours -> hours.reason().isGap())
                .mapToInt(HoursLeftOut::hours)
                .sum();
        if (gaps > PART_YEAR_GAPS * hoursInYear) {
            warnings.add(new Warning(
                    UncertaintyWarningCode.PART_YEAR,
                    "%s has complete history for only %s of the year's %s hours. Post the rest and compute again."
                            .formatted(subject, hoursInYear - gaps, hoursInYear)));
        }
        statistics().forEach(statistic -> statistic.thinBinWarning().ifPresent(warnings::add));
        errors.forEach((bin, sample) -> {
            if (sample.getN() < 2) {
                warnings.add(new Warning(
                        UncertaintyWarningCode.EMPTY_BIN,
                        "%s, bin '%s', has under two hours and so no statistics. Requirements that need it will %s."
                                .formatted(
                                        subject,
                                        bin,
                                        component == Component.OFFSHORE_WIND
                                                ? "borrow land wind's, if it has one"
                                                : "be withheld")));
            }
        });
        suspectHours().ifPresent(warnings::add);
        return warnings;
    }

    Optional<Warning> suspectHours() {
        return suspect.warning(
                UncertaintyWarningCode.SUSPECT_HOURS,
                component + " " + horizon
                        + " is out by over half its forecast in %s. They are counted: check them with GET /quality-report.");
    }
}
