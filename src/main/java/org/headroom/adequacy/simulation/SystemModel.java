package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;
import static org.headroom.adequacy.simulation.OutageLog.HOURS_A_DAY;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;

/** A system laid out in arrays for simulating. Immutable, with zones in the order of their names. */
public final class SystemModel {
    private final List<String> zoneNames;
    private final List<Tie> ties;
    private final Network network;
    private final int hours;
    private final int zones;
    private final List<Month> monthOfDay;
    private final double[] binProbabilities;

    /** By bin and zone. */
    private final double[] multipliers;

    /** By hour and zone, in watts: load before bins, and supply with no forced outage. */
    private final long[] load;

    private final long[] supply;

    /** By zone and then hour or day: the least margin in any bin. */
    private final long[][] leastMarginsByHour;

    private final long[][] leastMarginsByDay;

    private final int[] peakHourOfDay;
    private final int anchorHour;
    private final List<Tier> tiers;

    /** The outage log's columns are the arcs that can fail, in pairs, and then the zones. */
    private final int[] failingArcs;

    public SystemModel(PowerSystem system) {
        List<SystemZone> sorted = system.zones().stream()
                .sorted(Comparator.comparing(SystemZone::name))
                .toList();
        zoneNames = sorted.stream().map(SystemZone::name).toList();
        ties = system.ties().stream().sorted(Comparator.comparing(Tie::name)).toList();
        network = new Network(zoneNames, ties);
        hours = system.hours();
        zones = sorted.size();
        LocalDate firstDay =
                requireNonNullElse(system.firstDay(), LocalDate.of(hours == PowerSystem.MAX_HOURS ? 2024 : 2025, 1, 1));
        monthOfDay = firstDay.datesUntil(firstDay.plusDays(days()))
                .map(LocalDate::getMonth)
                .toList();
        double total =
                system.loadBinProbabilities().stream().mapToDouble(p -> p).sum();
        binProbabilities = system.loadBinProbabilities().stream()
                .mapToDouble(p -> p / total)
                .toArray();
        multipliers = IntStream.range(0, bins() * zones)
                .mapToDouble(i -> sorted.get(i % zones).multiplierIn(i / zones))
                .toArray();
        load = IntStream.range(0, hours * zones)
                .mapToLong(i -> Watts.of(sorted.get(i % zones).loadMwIn(i / zones)))
                .toArray();
        supply = IntStream.range(0, hours * zones)
                .mapToLong(
                        i -> Watts.of(requireNonNullElse(sorted.get(i % zones).emergencyMw(), 0.0)))
                .toArray();
        failingArcs = ties.stream()
                .filter(tie -> requireNonNullElse(tie.eford(), 0.0) > 0)
                .mapToInt(tie -> forwardArc(tie) & ~1)
                .distinct()
                .flatMap(arc -> IntStream.of(arc, arc + 1))
                .toArray();
        tiers = Tier.of(failingTies(), addUnits(system.units()));
        system.profiles().forEach(this::addProfile);
        leastMarginsByHour = IntStream.range(0, zones)
                .mapToObj(zone -> IntStream.range(0, hours)
                        .mapToLong(hour -> leastMargin(hour, zone))
                        .toArray())
                .toArray(long[][]::new);
        leastMarginsByDay = Stream.of(leastMarginsByHour)
                .map(margins -> IntStream.range(0, days())
                        .mapToLong(day -> hoursOf(day)
                                .mapToLong(hour -> margins[hour])
                                .min()
                                .orElseThrow())
                        .toArray())
                .toArray(long[][]::new);
        peakHourOfDay =
                IntStream.range(0, days()).map(day -> peakOf(hoursOf(day))).toArray();
        anchorHour = peakOf(IntStream.of(peakHourOfDay));
    }

    private List<Equipment> failingTies() {
        List<Integer> columns = IntStream.of(failingArcs).boxed().toList();
        return ties.stream()
                .map(tie -> new Equipment(tie, columns.indexOf(forwardArc(tie))))
                .filter(Equipment::canFail)
                .toList();
    }

    /** Adds the units to supply, and gives those that can fail, by zone. */
    private List<List<Equipment>> addUnits(List<Unit> units) {
        long[] installed = new long[zones];
        List<List<Equipment>> failing =
                Stream.<List<Equipment>>generate(ArrayList::new).limit(zones).toList();
        for (Unit unit : units) {
            int zone = zoneNames.indexOf(unit.zone());
            long watts = Watts.of(unit.capacityMw());
            BitSet planned = new BitSet();
            requireNonNullElse(unit.plannedOutages(), List.<Unit.PlannedOutage>of())
                    .forEach(outage -> planned.set(outage.firstHour() - 1, outage.lastHour()));
            installed[zone] += watts;
            planned.stream().forEach(hour -> supply[hour * zones + zone] -= watts);
            Stream.of(new Equipment(unit, failingArcs.length + zone, planned))
                    .filter(Equipment::canFail)
                    .forEach(failing.get(zone)::add);
        }
        Arrays.setAll(supply, i -> supply[i] + installed[i % zones]);
        return failing;
    }

    private void addProfile(Profile profile) {
        int zone = zoneNames.indexOf(profile.zone());
        for (int hour = 0; hour < hours; hour++) {
            supply[hour * zones + zone] += Watts.of(profile.outputMw().get(hour));
        }
    }

    private long leastMargin(int hour, int zone) {
        long least = Long.MAX_VALUE;
        for (int bin = 0; bin < bins(); bin++) {
            least = Math.min(least, margin(hour, bin, zone));
        }
        return least;
    }

    private IntStream hoursOf(int day) {
        return IntStream.range(day * HOURS_A_DAY, Math.min(hours, (day + 1) * HOURS_A_DAY));
    }

    private int peakOf(IntStream candidates) {
        return candidates
                .reduce((a, b) -> systemLoad(b) > systemLoad(a) ? b : a)
                .orElseThrow();
    }

    private long systemLoad(int hour) {
        return Arrays.stream(load, hour * zones, (hour + 1) * zones).sum();
    }

    public List<String> zoneNames() {
        return zoneNames;
    }

    /** MW by zone name as watts by zone. Zones left out get none. */
    public long[] watts(Map<String, Double> mwByZone) {
        return zoneNames.stream()
                .mapToLong(zone -> Watts.of(mwByZone.getOrDefault(zone, 0.0)))
                .toArray();
    }

    public Network network() {
        return network;
    }

    public int bins() {
        return binProbabilities.length;
    }

    public double probability(int bin) {
        return binProbabilities[bin];
    }

    /** Supply less load with no forced outage, in watts. */
    public long margin(int hour, int bin, int zone) {
        return supply[hour * zones + zone] - (long) (load[hour * zones + zone] * multipliers[bin * zones + zone] + 0.5);
    }

    /** Of the day's hours with the highest system load before bins, the first. */
    public boolean isDailyPeak(int hour) {
        return peakHourOfDay[hour / HOURS_A_DAY] == hour;
    }

    public int dayOf(int hour) {
        return hour / HOURS_A_DAY;
    }

    int hours() {
        return hours;
    }

    int days() {
        return OutageLog.daysIn(hours);
    }

    Month monthOf(int day) {
        return monthOfDay.get(day);
    }

    /** The model's own array, not to be changed. */
    long[] leastMarginsByHour(int zone) {
        return leastMarginsByHour[zone];
    }

    /** The model's own array, not to be changed. */
    long[] leastMarginsByDay(int zone) {
        return leastMarginsByDay[zone];
    }

    /** The year's peak, around which the risk usually lies. */
    int anchorHour() {
        return anchorHour;
    }

    List<Tie> ties() {
        return ties;
    }

    int forwardArc(Tie tie) {
        return network.arc(zoneNames.indexOf(tie.from()), zoneNames.indexOf(tie.to()));
    }

    int[] failingArcs() {
        return failingArcs.clone();
    }

    List<Tier> tiers() {
        return tiers;
    }
}
