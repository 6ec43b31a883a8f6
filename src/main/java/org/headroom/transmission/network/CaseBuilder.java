package org.headroom.transmission.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.transmission.TransmissionWarningCode;
import org.headroom.transmission.network.NetworkCase.Branch;
import org.headroom.transmission.network.NetworkCase.Bus;
import org.headroom.transmission.network.NetworkCase.Generator;

/** Gathers a file's records, whatever its format, into a {@link NetworkCase}. Its refusals name no line, which the reader adds. */
public final class CaseBuilder {
    /** In per unit. A jumper is given this much, which moves no flow by a noticeable amount. */
    private static final double MIN_REACTANCE = 1e-6;

    /** As a share of load. Losses are a few percent. */
    private static final double LARGEST_USUAL_IMBALANCE = 0.1;

    /** The reactance is in per unit of the system's base, with any turns ratio in it. A rating of zero is none. */
    public record Electrical(double reactance, double shiftDegrees, double normalMw, double emergencyMw) {}

    /** A bus as the file gives it. */
    public record BusRecord(int number, String name, int area, int zone, double kv, boolean isDisconnected) {}

    private static final class Node {
        final BusRecord bus;
        final boolean isStar;
        double loadMw;
        double otherMw;

        Node(BusRecord bus, boolean isStar) {
            this.bus = bus;
            this.isStar = isStar;
        }
    }

    private final double baseMva;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Integer, Integer> placeOfNumber = new HashMap<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Generator> generators = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> unmodelled = new ArrayList<>();

    public CaseBuilder(double baseMva) {
        this.baseMva = baseMva;
    }

    public double baseMva() {
        return baseMva;
    }

    public void addBus(BusRecord bus) {
        if (bus.number < 1) {
            throw new InvalidValueException("", "Bus numbers start at 1. Correct it.");
        } else if (placeOfNumber.putIfAbsent(bus.number, nodes.size()) != null) {
            throw new InvalidValueException("", "Bus " + bus.number + " was already given. Keep one.");
        }
        nodes.add(new Node(bus, false));
    }

    public BusRecord bus(int number) {
        return nodes.get(place(number)).bus;
    }

    private int place(int number) {
        Integer place = placeOfNumber.get(number);
        if (place == null) {
            throw new InvalidValueException(
                    "",
                    "This record is at bus " + number
                            + ", which the bus data lacks. Add the bus, or remove the record.");
        }
        return place;
    }

    public void addLoad(int bus, double mw) {
        nodes.get(place(bus)).loadMw += mw;
    }

    /** Power that is neither load nor generation, and holds its setting. */
    public void inject(int bus, double mw) {
        nodes.get(place(bus)).otherMw += mw;
    }

    public void addGenerator(int bus, String id, double mw, double minMw, double maxMw) {
        generators.add(new Generator(bus + "-" + id, place(bus), mw, minMw, maxMw));
    }

    /** A branch with both ends at one bus carries nothing, and is left out. */
    public void addBranch(int from, int to, String circuit, Electrical electrical) {
        String name = from + "-" + to + "-" + circuit;
        if (from != to) {
            add(name, name, live(from), live(to), electrical);
        }
    }

    /** Gives the place of the star point, for its windings. */
    public int addStar(int firstBus) {
        nodes.add(new Node(bus(firstBus), true));
        return nodes.size() - 1;
    }

    public void addWinding(String transformer, int winding, int bus, int star, Electrical electrical) {
        add(transformer + "/" + winding, transformer, live(bus), star, electrical);
    }

    private int live(int number) {
        if (bus(number).isDisconnected) {
            throw new InvalidValueException(
                    "",
                    "Bus " + number
                            + " is of type 4, disconnected, but this branch to it is in service. Change one or the other.");
        }
        return place(number);
    }

    private void add(String name, String equipment, int from, int to, Electrical it) {
        if (!Double.isFinite(it.reactance)) {
            throw new InvalidValueException(
                    "", "This branch's reactance comes to no number. Check its bases and ratios.");
        }
        BusRecord first = nodes.get(from).bus;
        Node second = nodes.get(to);
        Double normalMw = it.normalMw > 0 ? it.normalMw : null;
        CaseBranch listed = new CaseBranch(
                name,
                first.number,
                first.name,
                second.isStar ? 0 : second.bus.number,
                second.isStar ? "Star point" : second.bus.name,
                normalMw,
                it.emergencyMw > 0 ? Double.valueOf(it.emergencyMw) : normalMw);
        double reactance = Math.abs(it.reactance) < MIN_REACTANCE ? MIN_REACTANCE : it.reactance;
        branches.add(new Branch(listed, equipment, from, to, baseMva / reactance, Math.toRadians(it.shiftDegrees)));
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public void noteUnmodelled(int line, String what, String remedy) {
        unmodelled.add("Line %s is %s, which may carry power and cannot be modelled. %s".formatted(line, what, remedy));
    }

    /** Keeps the connected network that has the most buses. */
    public NetworkCase build() {
        if (branches.isEmpty()) {
            throw new InvalidValueException("", "The case has no branches in service. Check that the file is whole.");
        }
        int[] kept = new Adjacency(nodes.size(), branches).largestIsland();
        int[] newPlace = new int[nodes.size()];
        Arrays.fill(newPlace, -1);
        IntStream.range(0, kept.length).forEach(place -> newPlace[kept[place]] = place);
        List<Bus> buses = IntStream.of(kept)
                .mapToObj(nodes::get)
                .map(node -> new Bus(
                        node.bus.number,
                        node.bus.area,
                        node.bus.zone,
                        node.bus.kv,
                        node.isStar,
                        node.loadMw,
                        node.otherMw))
                .toList();
        List<Generator> running = generators.stream()
                .filter(it -> newPlace[it.bus()] >= 0)
                .map(it -> new Generator(it.name(), newPlace[it.bus()], it.mw(), it.minMw(), it.maxMw()))
                .toList();
        warnOfIslands(newPlace);
        warnOfImbalance(buses, running);
        return new NetworkCase(
                buses,
                branches.stream()
                        .filter(it -> newPlace[it.from()] >= 0)
                        .map(it -> new Branch(
                                it.listed(),
                                it.equipment(),
                                newPlace[it.from()],
                                newPlace[it.to()],
                                it.susceptance(),
                                it.shiftRadians()))
                        .toList(),
                running,
                List.copyOf(warnings),
                List.copyOf(unmodelled));
    }

    private void warnOfIslands(int[] newPlace) {
        Set<Integer> generating = generators.stream()
                .filter(it -> it.mw() != 0)
                .map(Generator::bus)
                .collect(Collectors.toSet());
        List<String> apart = IntStream.range(0, nodes.size())
                .filter(place -> newPlace[place] < 0 && !nodes.get(place).bus.isDisconnected)
                .filter(place -> nodes.get(place).loadMw != 0 || generating.contains(place))
                .mapToObj(place -> "bus " + nodes.get(place).bus.number)
                .toList();
        Warning.naming(
                        TransmissionWarningCode.OTHER_ISLANDS,
                        "bus(es) with load or generation have no AC path to the main network, and were left out",
                        apart)
                .ifPresent(warnings::add);
    }

    private void warnOfImbalance(List<Bus> buses, List<Generator> running) {
        double loadMw = buses.stream().mapToDouble(Bus::loadMw).sum();
        double suppliedMw = running.stream().mapToDouble(Generator::mw).sum()
                + buses.stream().mapToDouble(Bus::otherMw).sum();
        if (Math.abs(suppliedMw - loadMw) > LARGEST_USUAL_IMBALANCE * Math.abs(loadMw)) {
            warnings.add(new Warning(
                    TransmissionWarningCode.UNSOLVED_CASE,
                    "The case supplies %s MW to %s MW of load. Loads are scaled to match, which moves every flow. Use a solved case."
                            .formatted(Math.round(suppliedMw), Math.round(loadMw))));
        }
    }
}
