package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.OutageLog.HOURS_A_DAY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.simulation.AdequacyResult.Risk;
import org.headroom.adequacy.simulation.AdequacyResult.TieRisk;
import org.headroom.grid.Warning;

/** The four indices, summed over years, for each cell: the system, and each zone, month, hour of the day, bin and arc. */
final class LossTally {
    private static final int DAYS = 0;
    private static final int PEAK_DAYS = 1;
    private static final int HOURS = 2;
    private static final int MWH = 3;
    private static final int INDICES = 4;

    private static final int SYSTEM = 0;
    private static final int MONTHS = 1;
    private static final int HOURS_OF_DAY = MONTHS + 12;
    private static final int ZONES = HOURS_OF_DAY + HOURS_A_DAY;

    private final SystemModel model;
    private final int firstBin;
    private final int firstArc;
    private final double[] thisYear;
    private final double[] sums;
    private final double[] squares;

    /** By cell and bin, the last day counted, so that a day counts once however many of its hours are short. */
    private final long[] lastDay;

    private long years;
    private long yearsWithLoss;

    LossTally(SystemModel model) {
        this.model = model;
        this.firstBin = ZONES + model.network().zones();
        this.firstArc = firstBin + model.bins();
        int cells = firstArc + model.network().arcs();
        this.thisYear = new double[cells * INDICES];
        this.sums = new double[thisYear.length];
        this.squares = new double[thisYear.length];
        this.lastDay = new long[cells * model.bins()];
        Arrays.fill(lastDay, -1);
    }

    void addShortHour(int hour, int bin, long shortZones, double[] unservedWatts) {
        double totalWatts = 0;
        for (int zone = 0; zone < unservedWatts.length; zone++) {
            if (unservedWatts[zone] > 0) {
                count(ZONES + zone, hour, bin, unservedWatts[zone]);
                totalWatts += unservedWatts[zone];
            }
        }
        count(SYSTEM, hour, bin, totalWatts);
        count(MONTHS + model.monthOf(hour / HOURS_A_DAY).ordinal(), hour, bin, totalWatts);
        count(HOURS_OF_DAY + hour % HOURS_A_DAY, hour, bin, totalWatts);
        count(firstBin + bin, hour, bin, totalWatts);
        Network network = model.network();
        for (int arc = 0; arc < network.arcs(); arc++) {
            if (network.enters(arc, shortZones)) {
                count(firstArc + arc, hour, bin, 0);
            }
        }
    }

    private void count(int cell, int hour, int bin, double watts) {
        double weight = model.probability(bin);
        long day = years * model.days() + hour / HOURS_A_DAY;
        if (lastDay[cell * model.bins() + bin] != day) {
            lastDay[cell * model.bins() + bin] = day;
            thisYear[cell * INDICES + DAYS] += weight;
        }
        thisYear[cell * INDICES + PEAK_DAYS] += model.isDailyPeak(hour) ? weight : 0;
        thisYear[cell * INDICES + HOURS] += weight;
        thisYear[cell * INDICES + MWH] += weight * Watts.toMw(watts);
    }

    /** A year, weighted over its bins, is one observation: its hours and bins share outages, and years do not. */
    void endYear() {
        years++;
        if (thisYear[SYSTEM * INDICES + HOURS] > 0) {
            yearsWithLoss++;
            for (int i = 0; i < thisYear.length; i++) {
                sums[i] += thisYear[i];
                squares[i] += thisYear[i] * thisYear[i];
                thisYear[i] = 0;
            }
        }
    }

    void add(LossTally other) {
        years += other.years;
        yearsWithLoss += other.yearsWithLoss;
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        Arrays.setAll(squares, i -> squares[i] + other.squares[i]);
    }

    long years() {
        return years;
    }

    long yearsWithLoss() {
        return yearsWithLoss;
    }

    Estimate lole(LoleIndex index) {
        return estimate(SYSTEM, index == LoleIndex.LOLE_DAYS ? DAYS : PEAK_DAYS);
    }

    AdequacyResult result(List<Warning> warnings) {
        return new AdequacyResult(
                years,
                estimate(SYSTEM, DAYS),
                estimate(SYSTEM, PEAK_DAYS),
                estimate(SYSTEM, HOURS),
                estimate(SYSTEM, MWH),
                risks(ZONES, model.zoneNames().size(), model.zoneNames()::get),
                risks(MONTHS, 12, month -> Integer.toString(month + 1)),
                risks(HOURS_OF_DAY, HOURS_A_DAY, Integer::toString),
                risks(firstBin, model.bins(), bin -> Integer.toString(bin + 1)),
                model.ties().stream()
                        .map(tie -> new TieRisk(
                                tie.name(),
                                estimate(firstArc + model.forwardArc(tie), HOURS),
                                estimate(firstArc + (model.forwardArc(tie) ^ 1), HOURS)))
                        .toList(),
                warnings);
    }

    private List<Risk> risks(int first, int count, IntFunction<String> name) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Risk(
                        name.apply(i),
                        estimate(first + i, DAYS),
                        estimate(first + i, PEAK_DAYS),
                        estimate(first + i, HOURS),
                        estimate(first + i, MWH)))
                .toList();
    }

    private Estimate estimate(int cell, int index) {
        return Estimate.of(years, sums[cell * INDICES + index], squares[cell * INDICES + index]);
    }
}
