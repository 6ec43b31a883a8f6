package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.Topology;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.WeatherYear;

/** Each zone's supply less its load, with no forced outage, in every case. A case is a load bin in a weather year. Immutable. */
public final class LoadCases {

    private final int hours;
    private final int zones;
    private final int bins;
    private final List<String> weatherNames;
    private final double[] probabilities;

    /** By case and zone. */
    private final double[] multipliers;

    /** By case, and then by hour and zone, in watts. The cases of one weather year share their arrays. */
    private final long[][] load;

    private final long[][] supply;

    /** By case and day. */
    private final int[][] peakHours;

    /** Firm supply is by hour and zone, and the same in any weather. */
    LoadCases(PowerSystem system, Topology topology, long[] firmSupply) {
        hours = system.hours();
        zones = topology.network().zones();
        bins = system.loadBinProbabilities().size();
        List<WeatherYear> years =
                requireNonNullElse(system.weatherYears(), List.of(new WeatherYear("Usual", 1, null, null))).stream()
                        .sorted(Comparator.comparing(WeatherYear::name))
                        .toList();
        weatherNames = system.weatherYears() == null
                ? List.of()
                : years.stream().map(WeatherYear::name).toList();
        double binTotal =
                system.loadBinProbabilities().stream().mapToDouble(p -> p).sum();
        double weatherTotal =
                years.stream().mapToDouble(WeatherYear::probability).sum();
        probabilities = IntStream.range(0, years.size() * bins)
                .mapToDouble(i -> system.loadBinProbabilities().get(i % bins)
                        / binTotal
                        * (years.get(i / bins).probability() / weatherTotal))
                .toArray();
        multipliers = new double[size() * zones];
        load = new long[size()][];
        supply = new long[size()][];
        peakHours = new int[size()][];
        for (int i = 0; i < size(); i++) {
            boolean isNew = i % bins == 0;
            load[i] = isNew ? loadIn(years.get(i / bins), system, topology) : load[i - 1];
            supply[i] = isNew ? supplyIn(years.get(i / bins), system, topology, firmSupply) : supply[i - 1];
            peakHours[i] = isNew ? peakHours(load[i], topology) : peakHours[i - 1];
            for (SystemZone zone : system.zones()) {
                multipliers[i * zones + topology.zone(zone.name())] = zone.multiplierIn(i % bins);
            }
        }
    }

    private long[] loadIn(WeatherYear year, PowerSystem system, Topology topology) {
        long[] watts = new long[hours * zones];
        system.zones()
                .forEach(zone -> add(
                        watts,
                        topology.zone(zone.name()),
                        year.loads().getOrDefault(zone.name(), PowerSystem.listed(zone.loadMw()))));
        return watts;
    }

    private long[] supplyIn(WeatherYear year, PowerSystem system, Topology topology, long[] firmSupply) {
        long[] watts = firmSupply.clone();
        system.profiles()
                .forEach(profile -> add(
                        watts,
                        topology.zone(profile.zone()),
                        year.outputs().getOrDefault(profile.name(), profile.outputMw())));
        return watts;
    }

    private void add(long[] watts, int zone, List<Double> mw) {
        for (int hour = 0; hour < mw.size(); hour++) {
            watts[hour * zones + zone] += Watts.of(mw.get(hour));
        }
    }

    private int[] peakHours(long[] ofYear, Topology topology) {
        return IntStream.range(0, Days.in(hours))
                .map(day -> Days.hoursOf(day, hours)
                        .reduce((a, b) -> systemLoad(ofYear, b, topology) > systemLoad(ofYear, a, topology) ? b : a)
                        .orElseThrow())
                .toArray();
    }

    private long systemLoad(long[] ofYear, int hour, Topology topology) {
        long watts = 0;
        for (int zone = 0; zone < zones; zone++) {
            watts += topology.isInternal(zone) ? ofYear[hour * zones + zone] : 0;
        }
        return watts;
    }

    /** By day, the highest internal load in any weather year, before bins. */
    double[] dailyPeaks(Topology topology) {
        return IntStream.range(0, Days.in(hours))
                .mapToDouble(day -> IntStream.iterate(0, i -> i < size(), i -> i + bins)
                        .mapToDouble(i -> (double) systemLoad(load[i], peakHours[i][day], topology))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    public int size() {
        return probabilities.length;
    }

    public double probability(int loadCase) {
        return probabilities[loadCase];
    }

    /** In watts. */
    public long margin(int hour, int loadCase, int zone) {
        return supply[loadCase][hour * zones + zone]
                - (long) (load[loadCase][hour * zones + zone] * multipliers[loadCase * zones + zone] + 0.5);
    }

    /** By hour, the least margin in any case. */
    long[] leastMargins(int zone) {
        long[] least = new long[hours];
        Arrays.fill(least, Long.MAX_VALUE);
        IntStream.range(0, size())
                .forEach(loadCase -> Arrays.setAll(least, hour -> Math.min(least[hour], margin(hour, loadCase, zone))));
        return least;
    }

    /** Of the day's hours with the highest internal load before bins, the first. */
    public boolean isDailyPeak(int hour, int loadCase) {
        return peakHours[loadCase][hour / Days.HOURS_A_DAY] == hour;
    }

    int bins() {
        return bins;
    }

    /** None, if the system gives none. */
    List<String> weatherNames() {
        return weatherNames;
    }
}
