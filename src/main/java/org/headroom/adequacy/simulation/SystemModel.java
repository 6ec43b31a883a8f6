package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;
import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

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
import org.headroom.adequacy.network.Topology;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.StepSeries;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A system laid out in arrays for simulating. Immutable. Outages are kept in columns, which are the arcs whose limits vary, in pairs, then the zones,
 * then the storage and the demand response.
 */
public final class SystemModel {

    /** Watts in each hour, and the least of each day. The arrays are not to be changed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared
    record Series(long[] byHour, long[] leastByDay) {

        static Series of(long[] byHour) {
            return new Series(
                    byHour,
                    IntStream.range(0, Days.in(byHour.length))
                            .mapToLong(day -> Days.hoursOf(day, byHour.length)
                                    .mapToLong(hour -> byHour[hour])
                                    .min()
                                    .orElseThrow())
                            .toArray());
        }
    }

    private final Topology topology;
    private final int hours;
    private final int zones;
    private final List<Month> monthOfDay;
    private final LoadCases cases;
    private final List<Series> leastMargins;
    private final Batches batches;
    private final Map<Batches.Draw, List<Equipment>> equipment;
    private final List<Integer> varyingArcs;
    private final List<Series> arcLimits;
    private final List<StorageUnit> storage;
    private final List<DemandResponse> demandResponse;
    private final List<EmergencyStep> steps;

    public SystemModel(PowerSystem system) {
        topology = new Topology(system);
        hours = system.hours();
        zones = network().zones();
        monthOfDay = system.monthsByDay();
        storage = sorted(system.storage(), Comparator.comparing(StorageUnit::name));
        demandResponse = sorted(system.demandResponse(), Comparator.comparing(DemandResponse::name));
        steps = sorted(
                system.emergencySteps(),
                Comparator.comparingInt(EmergencyStep::step).thenComparing(EmergencyStep::zone));
        varyingArcs = topology.ties().stream()
                .filter(this::varies)
                .map(tie -> topology.forwardArc(tie.name()) & ~1)
                .distinct()
                .flatMap(arc -> Stream.of(arc, arc + 1))
                .toList();
        arcLimits = varyingArcs.stream().map(this::limitsOf).toList();

        long[] supply = new long[hours * zones];
        system.zones()
                .forEach(zone -> add(
                        supply,
                        zone.name(),
                        StepSeries.of(hours, hour -> requireNonNullElse(zone.emergencyMw(), 0.0))));
        List<Equipment> units = addUnits(system.units(), supply);
        cases = new LoadCases(system, topology, supply);
        leastMargins = IntStream.range(0, zones)
                .mapToObj(zone -> Series.of(cases.leastMargins(zone)))
                .toList();
        batches = Batches.forPeaks(cases.dailyPeaks(topology));
        equipment = batches.assign(units, otherEquipment());
    }

    private static <T> List<T> sorted(@Nullable List<T> part, Comparator<T> order) {
        return PowerSystem.listed(part).stream().sorted(order).toList();
    }

    private boolean varies(Tie tie) {
        return requireNonNullElse(tie.eford(), 0.0) > 0
                || !tie.equals(tie.varying(null, null, null))
                || topology.safeLimit(topology.forwardArc(tie.name())) < Long.MAX_VALUE;
    }

    private Series limitsOf(int arc) {
        long[] watts = new long[hours];
        for (Tie tie : topology.ties()) {
            int forward = topology.forwardArc(tie.name());
            if (forward / 2 == arc / 2) {
                StepSeries mw = forward == arc ? tie.forwardByHour(hours) : tie.reverseByHour(hours);
                Arrays.setAll(watts, hour -> watts[hour] + Watts.of(mw.at(hour)));
            }
        }
        return Series.of(watts);
    }

    /** The ties, storage and demand response that can fail. Each of the last two is out while its column has any watts. */
    private List<Equipment> otherEquipment() {
        List<Equipment> all = new ArrayList<>();
        for (Tie tie : topology.ties()) {
            int column = varyingArcs.indexOf(topology.forwardArc(tie.name()));
            all.add(new Equipment(
                    "tie " + tie.name(),
                    Equipment.Rates.of(hours, tie.eford(), tie.meanRepairHours()),
                    new CapacityLoss(column, tie.forwardByHour(hours), 0),
                    new CapacityLoss(column ^ 1, tie.reverseByHour(hours), 0)));
        }
        List<Equipment.Rates> rates = Stream.concat(
                        storage.stream().map(it -> Equipment.Rates.of(hours, it.eford(), it.meanRepairHours())),
                        demandResponse.stream().map(it -> Equipment.Rates.of(hours, it.eford(), it.meanRepairHours())))
                .toList();
        List<String> names = Stream.concat(
                        storage.stream().map(it -> "storage " + it.name()),
                        demandResponse.stream().map(it -> "demand response " + it.name()))
                .toList();
        for (int i = 0; i < rates.size(); i++) {
            all.add(new Equipment(
                    names.get(i),
                    rates.get(i),
                    new CapacityLoss(varyingArcs.size() + zones + i, StepSeries.of(hours, hour -> 1), 0)));
        }
        return all.stream().filter(Equipment::canFail).toList();
    }

    /** Adds the units to supply, and gives those that can fail, by zone. */
    private List<Equipment> addUnits(List<Unit> units, long[] supply) {
        List<Equipment> all = new ArrayList<>();
        for (Unit unit : sorted(units, Comparator.comparing(Unit::zone))) {
            StepSeries mw = afterPlannedOutages(unit);
            add(supply, unit.zone(), mw);
            all.add(new Equipment(
                    "unit " + unit.name(),
                    new Equipment.Rates(
                            unit.efordByHour(hours),
                            requireNonNullElse(unit.deratedShare(), 0.0),
                            unit.meanRepairHours()),
                    new CapacityLoss(
                            varyingArcs.size() + topology.zone(unit.zone()),
                            mw,
                            Watts.of(requireNonNullElse(unit.deratedMw(), 0.0)))));
        }
        return all.stream().filter(Equipment::canFail).toList();
    }

    private StepSeries afterPlannedOutages(Unit unit) {
        StepSeries mw = unit.capacityByHour(hours);
        BitSet planned = new BitSet();
        PowerSystem.listed(unit.plannedOutages())
                .forEach(outage -> planned.set(outage.firstHour() - 1, outage.lastHour()));
        return planned.isEmpty() ? mw : StepSeries.of(hours, hour -> planned.get(hour) ? 0 : mw.at(hour));
    }

    private void add(long[] supply, String zoneName, StepSeries mw) {
        int zone = topology.zone(zoneName);
        for (int run = 0; run < mw.runs(); run++) {
            long watts = Watts.of(mw.value(run));
            for (int hour = mw.start(run); hour < mw.end(run); hour++) {
                supply[hour * zones + zone] += watts;
            }
        }
    }

    /** Whether an hour's outcome needs more than a maximum flow of its own margins. */
    public boolean needsDispatch() {
        return !storage.isEmpty()
                || !demandResponse.isEmpty()
                || !steps.isEmpty()
                || !topology.groups().isEmpty();
    }

    public List<String> zoneNames() {
        return topology.zoneNames();
    }

    /** MW by zone name as watts for each of the network's zones. Those left out get none. */
    public long[] watts(Map<String, Double> mwByZone) {
        return Arrays.copyOf(
                zoneNames().stream()
                        .mapToLong(zone -> Watts.of(mwByZone.getOrDefault(zone, 0.0)))
                        .toArray(),
                zones);
    }

    public Topology topology() {
        return topology;
    }

    public Network network() {
        return topology.network();
    }

    public LoadCases cases() {
        return cases;
    }

    public int dayOf(int hour) {
        return hour / HOURS_A_DAY;
    }

    public int hours() {
        return hours;
    }

    int days() {
        return Days.in(hours);
    }

    Month monthOf(int day) {
        return monthOfDay.get(day);
    }

    /** In any case. */
    Series leastMargins(int zone) {
        return leastMargins.get(zone);
    }

    public Batches batches() {
        return batches;
    }

    int columns() {
        return varyingArcs.size() + zones + storage.size() + demandResponse.size();
    }

    List<Integer> varyingArcs() {
        return varyingArcs;
    }

    /** With every tie in service. */
    Series arcLimits(int column) {
        return arcLimits.get(column);
    }

    List<Equipment> equipment(Batches.Draw draw) {
        return equipment.getOrDefault(draw, List.of());
    }

    List<StorageUnit> storage() {
        return storage;
    }

    List<DemandResponse> demandResponse() {
        return demandResponse;
    }

    /** By step and zone. */
    List<EmergencyStep> steps() {
        return steps;
    }
}
