package org.headroom.adequacy.simulation;

import java.util.List;
import org.headroom.grid.Warning;

/**
 * How reliable a system is, for one year, weighted over its load bins.
 *
 * @param years How many years were simulated.
 * @param loleDays Days with any short hour.
 * @param loleDailyPeakDays Days whose hour of highest system load is short.
 * @param lolhHours Short hours.
 * @param eueMwh Unserved energy, in MWh.
 * @param zones The same for each zone, by name. Unserved energy adds up to the system's; days and hours overlap.
 * @param months Each month's part of the system's risk.
 * @param hours Each hour of the day's part.
 * @param loadBins Each load bin's part, already weighted by its probability.
 * @param ties How often each tie was binding, by name.
 * @param warnings Reasons to doubt the figures.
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
        List<Warning> warnings) {

    /**
     * The risk in one zone, month, hour of the day or load bin.
     *
     * @param name The zone's name; the month, from 1; the hour beginning, from 0; or the bin, from 1.
     * @param loleDays Days with any short hour.
     * @param loleDailyPeakDays Days whose hour of highest system load is short.
     * @param lolhHours Short hours.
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
                Warning.join(warnings, more));
    }
}
