package org.headroom.adequacy.simulation;

import java.util.List;
import java.util.Optional;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * How reliable a system is, for one year, weighted over its load bins and weather years.
 *
 * @param years How many years were simulated.
 * @param loleDays Days with any short hour.
 * @param loleDailyPeakDays Days whose hour of highest system load is short.
 * @param lolhHours Loss-of-load hours: the hours with unserved load.
 * @param eueMwh Unserved energy, in MWh.
 * @param zones The risk in each internal zone, by name. Unserved energy adds up to the system's; days and hours overlap.
 * @param months Each month's part of the system's risk.
 * @param hours Each hour of the day's part.
 * @param loadBins Each load bin's part, already weighted by its probability.
 * @param ties How often each tie was binding, by name.
 * @param warnings Warnings about the system, or about the precision of the figures.
 * @param events The number, length and depth of events. Absent from studies that the first release ran.
 * @param weatherYears Each weather year's part, already weighted by its probability. Absent if the system has none.
 * @param emergencySteps How often each emergency step is used. Absent if the system has none.
 */
public record AdequacyResult(
        long years,
        Estimate loleDays,
        Estimate loleDailyPeakDays,
        Estimate lolhHours,
        Estimate eueMwh,
        List<Risk> zones,
        List<Risk> months,
        List<Risk> hours,
        List<Risk> loadBins,
        List<TieRisk> ties,
        List<Warning> warnings,
        @Nullable Events events,
        @Nullable List<Risk> weatherYears,
        @Nullable List<StepUse> emergencySteps) {

    /** Below this share of LOLE_DAYS, the daily peak misses most of the risk. */
    private static final double LEAST_PEAK_SHARE = 0.5;

    /**
     * Events, each an unbroken run of short hours.
     *
     * @param perYear How many events there are in a year.
     * @param hours The length of an event, in hours.
     * @param peakMw The deepest hour of an event, in MW unserved.
     * @param energyMwh The energy unserved in an event, in MWh.
     * @param yearlyEnergyMwh The energy unserved in a whole year, in MWh, counting years with none.
     */
    public record Events(Estimate perYear, Tail hours, Tail peakMw, Tail energyMwh, Tail yearlyEnergyMwh) {}

    /**
     * How often one emergency step is used.
     *
     * @param step The step's number.
     * @param name The step's name.
     * @param days The days a year on which the step gives any relief.
     */
    public record StepUse(int step, String name, Estimate days) {}

    /** If clearly under half of the short days are short at their peak. */
    public Optional<Warning> dailyPeakWarning() {
        return loleDailyPeakDays.mean() + 2 * loleDailyPeakDays.standardError()
                        < LEAST_PEAK_SHARE * (loleDays.mean() - 2 * loleDays.standardError())
                ? Optional.of(new Warning(
                        AdequacyWarningCode.DAILY_PEAK_MISSES_RISK,
                        "Only %s%% of the days with a short hour are short at their hour of highest load, as happens with much solar or storage. Judge this system by LOLE_DAYS."
                                .formatted(Math.round(100 * loleDailyPeakDays.mean() / loleDays.mean()))))
                : Optional.empty();
    }

    /**
     * The risk in one zone, month, hour of the day, load bin or weather year.
     *
     * @param name The zone's or weather year's name; the month, from 1; the hour beginning, from 0; or the bin, from 1.
     * @param loleDays Days with any short hour.
     * @param loleDailyPeakDays Days whose hour of highest system load is short.
     * @param lolhHours Loss-of-load hours: the hours with unserved load.
     * @param eueMwh Unserved energy, in MWh.
     */
    public record Risk(
            String name, Estimate loleDays, Estimate loleDailyPeakDays, Estimate lolhHours, Estimate eueMwh) {}

    /**
     * The short hours in which a tie led into the short area from outside it, and so was at its limit or out of service.
     *
     * @param name The tie's name.
     * @param forwardHours With the short area at its "to" end.
     * @param reverseHours With the short area at its "from" end.
     */
    public record TieRisk(String name, Estimate forwardHours, Estimate reverseHours) {}

    public Estimate lole(LoleIndex index) {
        return index == LoleIndex.LOLE_DAYS ? loleDays : loleDailyPeakDays;
    }

    public AdequacyResult withWarnings(List<Warning> more) {
        return new AdequacyResult(
                years,
                loleDays,
                loleDailyPeakDays,
                lolhHours,
                eueMwh,
                zones,
                months,
                hours,
                loadBins,
                ties,
                Warning.join(warnings, more),
                events,
                weatherYears,
                emergencySteps);
    }
}
