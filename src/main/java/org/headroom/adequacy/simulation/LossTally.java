package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.LossSharing;
import org.headroom.adequacy.network.MaxFlow;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Topology;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.simulation.AdequacyResult.Risk;
import org.headroom.adequacy.simulation.AdequacyResult.TieRisk;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/** The third stage: the four indices, summed over years, for each cell: the system, and each zone, month, hour of the day, bin, weather year and arc. */
final class LossTally implements StateConsumer {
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
    private final int firstWeatherYear;
    private final int firstArc;
    private final LoadCases cases;
    private final EventTally events;
    private final MaxFlow flow;
    private final LossSharing sharing;
    private final BatchMeans means;

    /** By cell and load case, the last day counted, so that a day counts once however many of its hours are short. */
    private final long[] lastDay;

    private long yearsEnded;
    private boolean lossThisYear;
    private long yearsWithLoss;

    LossTally(SystemModel model) {
        this.model = model;
        this.firstBin = ZONES + model.network().zones();
        this.cases = model.cases();
        this.events = new EventTally(model);
        this.flow = new MaxFlow(model.network());
        this.sharing = new LossSharing(model.network());
        this.firstWeatherYear = firstBin + cases.bins();
        this.firstArc = firstWeatherYear + cases.weatherNames().size();
        int cells = firstArc + model.network().arcs();
        this.means = new BatchMeans(cells * INDICES);

        this.lastDay = new long[cells * cases.size()];
        Arrays.fill(lastDay, -1);
    }

    @Override
    public void state(int hour, int loadCase, long[] margins, long[] limits, long @Nullable [] overdue) {
        long shortZones = flow.shortZones(margins, limits);
        if (shortZones != 0 || overdue != null) {
            double[] unserved = sharing.unserved(margins, limits, shortZones);
            for (int zone = 0; overdue != null && zone < unserved.length; zone++) {
                unserved[zone] += (double) overdue[zone];
            }
            addShortHour(hour, loadCase, shortZones, unserved);
        }
    }

    @Override
    public void stepUsed(int hour, int loadCase, int step) {
        events.addStep(hour, loadCase, step);
    }

    private void addShortHour(int hour, int loadCase, long shortZones, double[] unservedWatts) {
        lossThisYear = true;
        double totalWatts = 0;
        for (int zone = 0; zone < unservedWatts.length; zone++) {
            if (unservedWatts[zone] > 0) {
                count(ZONES + zone, hour, loadCase, unservedWatts[zone]);
                totalWatts += unservedWatts[zone];
            }
        }
        count(SYSTEM, hour, loadCase, totalWatts);
        count(MONTHS + model.monthOf(hour / HOURS_A_DAY).ordinal(), hour, loadCase, totalWatts);
        count(HOURS_OF_DAY + hour % HOURS_A_DAY, hour, loadCase, totalWatts);
        count(firstBin + loadCase % cases.bins(), hour, loadCase, totalWatts);
        if (firstArc > firstWeatherYear) {
            count(firstWeatherYear + loadCase / cases.bins(), hour, loadCase, totalWatts);
        }
        events.addShortHour(hour, loadCase, Watts.toMw(totalWatts));
        Network network = model.network();
        for (int arc = 0; arc < network.arcs(); arc++) {
            if (network.enters(arc, shortZones)) {
                count(firstArc + arc, hour, loadCase, 0);
            }
        }
    }

    private void count(int cell, int hour, int loadCase, double watts) {
        double weight = cases.probability(loadCase);
        long day = yearsEnded * model.days() + hour / HOURS_A_DAY;
        if (lastDay[cell * cases.size() + loadCase] != day) {
            lastDay[cell * cases.size() + loadCase] = day;
            means.add(cell * INDICES + DAYS, weight);
        }
        means.add(cell * INDICES + PEAK_DAYS, cases.isDailyPeak(hour, loadCase) ? weight : 0);
        means.add(cell * INDICES + HOURS, weight);
        means.add(cell * INDICES + MWH, weight * Watts.toMw(watts));
    }

    @Override
    public void endYear() {
        yearsEnded++;
        yearsWithLoss += lossThisYear ? 1 : 0;
        lossThisYear = false;
        events.endYear();
    }

    @Override
    public void endBatch(int years) {
        means.endBatch(years);
        events.endBatch(years);
    }

    void add(LossTally other) {
        means.add(other.means);
        events.add(other.events);
        yearsWithLoss += other.yearsWithLoss;
    }

    long years() {
        return means.years();
    }

    long yearsWithLoss() {
        return yearsWithLoss;
    }

    Estimate lole(LoleIndex index) {
        return estimate(SYSTEM, index == LoleIndex.LOLE_DAYS ? DAYS : PEAK_DAYS);
    }

    AdequacyResult result(List<Warning> warnings) {
        Topology topology = model.topology();
        List<String> weather = cases.weatherNames();
        return new AdequacyResult(
                years(),
                estimate(SYSTEM, DAYS),
                estimate(SYSTEM, PEAK_DAYS),
                estimate(SYSTEM, HOURS),
                estimate(SYSTEM, MWH),
                risks(ZONES, model.zoneNames().size(), model.zoneNames()::get).stream()
                        .filter(zone -> topology.isInternal(topology.zone(zone.name())))
                        .toList(),
                risks(MONTHS, 12, month -> Integer.toString(month + 1)),
                risks(HOURS_OF_DAY, HOURS_A_DAY, Integer::toString),
                risks(firstBin, cases.bins(), bin -> Integer.toString(bin + 1)),
                topology.ties().stream()
                        .map(tie -> new TieRisk(
                                tie.name(),
                                estimate(firstArc + topology.forwardArc(tie.name()), HOURS),
                                estimate(firstArc + (topology.forwardArc(tie.name()) ^ 1), HOURS)))
                        .toList(),
                warnings,
                events.events(),
                weather.isEmpty() ? null : risks(firstWeatherYear, weather.size(), weather::get),
                model.steps().isEmpty() ? null : events.steps());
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
        return means.estimate(cell * INDICES + index);
    }
}
