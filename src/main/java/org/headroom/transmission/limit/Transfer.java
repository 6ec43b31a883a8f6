package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.transmission.network.NetworkCase;
import org.jspecify.annotations.Nullable;

/** A request with its buses and branches found in the case, by their places. Whatever is wrong with it is found here, before anything is solved. */
public final class Transfer {
    private static final int MAX_MONITORED = 2_000;

    private final NetworkCase network;
    private final ImportLimitRequest request;
    private final BranchNames names;
    private final Set<Integer> locality;
    private final Set<Integer> source;
    private final Map<String, Set<Integer>> neighbours = new LinkedHashMap<>();
    private final List<Integer> boundary;
    private final List<Integer> monitored;
    private final @Nullable List<Integer> outages;
    private final List<OutageEvent> multipleContingencies;

    public Transfer(NetworkCase network, ImportLimitRequest request) {
        network.requireWhollyModelled("networkCase");
        this.network = network;
        this.request = request;
        this.names = new BranchNames(network);
        this.locality = shiftable("locality", request.locality().in(network, "locality"), Set.of());
        Set<Integer> taken = new HashSet<>(locality);
        Fields.check("neighbours", requireNonNullElse(request.neighbours(), List.of()), neighbour -> {
            Set<Integer> buses = shiftable("buses", neighbour.buses().in(network, "buses"), taken);
            taken.addAll(buses);
            neighbours.put(neighbour.name(), buses);
        });
        this.source = shiftable(
                "source",
                request.source() == null
                        ? IntStream.range(0, network.buses().size())
                                .filter(bus -> !taken.contains(bus))
                                .boxed()
                                .collect(Collectors.toSet())
                        : request.source().in(network, "source"),
                taken);
        this.boundary =
                request.interfaceBranches() == null ? crossing(taken) : namedInterface(request.interfaceBranches());
        this.monitored = findMonitored();
        this.outages = request.outages() == null ? null : names.find("outages", request.outages());
        this.multipleContingencies = Fields.map(
                "contingencies",
                requireNonNullElse(request.contingencies(), List.of()),
                it -> new OutageEvent(it.name(), wholeEquipment(names.find("branches", it.branches())), null));
        if (multipleContingencies.stream()
                        .flatMap(event -> event.branches().stream())
                        .distinct()
                        .count()
                > MAX_MONITORED) {
            throw new InvalidValueException(
                    "contingencies", "They name over " + MAX_MONITORED + " branches in all. Give fewer.");
        }
    }

    private Set<Integer> shiftable(String field, Set<Integer> buses, Set<Integer> taken) {
        buses.stream().filter(taken::contains).findFirst().ifPresent(bus -> {
            throw new InvalidValueException(
                    field,
                    "Bus " + network.buses().get(bus).number()
                            + " is also in the locality or a neighbour. Put each bus in one.");
        });
        if (capacityMw(buses) == 0
                && buses.stream().allMatch(bus -> network.buses().get(bus).loadMw() <= 0)) {
            throw new InvalidValueException(
                    field, "These buses have neither generation nor load in service to shift. Give others.");
        }
        return buses;
    }

    private List<Integer> crossing(Set<Integer> localityAndNeighbours) {
        List<Integer> crossing = IntStream.range(0, network.branches().size())
                .filter(branch -> inward(branch) != 0
                        && !localityAndNeighbours.containsAll(
                                List.of(branch(branch).from(), branch(branch).to())))
                .boxed()
                .toList();
        if (crossing.isEmpty()) {
            throw new InvalidValueException(
                    "locality", "No branch enters it, except from neighbours. Check its buses and theirs.");
        }
        return crossing;
    }

    private List<Integer> namedInterface(List<String> given) {
        Fields.check("interfaceBranches", given, name -> {
            if (names.find(name).stream().allMatch(branch -> inward(branch) == 0)) {
                throw new InvalidValueException(
                        "",
                        "This branch does not have exactly one end in the locality. Remove it, or correct the locality.");
            }
        });
        return names.find("interfaceBranches", given).stream()
                .filter(branch -> inward(branch) != 0)
                .toList();
    }

    /** A transformer on the interface is monitored in all its windings. */
    private List<Integer> findMonitored() {
        Set<Integer> all = new TreeSet<>(
                request.monitored() == null ? wholeEquipment(boundary) : names.find("monitored", request.monitored()));
        Facilities more = request.alsoMonitored();
        if (more != null) {
            all.addAll(Fields.under("alsoMonitored", () -> more.in(network, names)));
        }
        if (all.size() > MAX_MONITORED) {
            throw new InvalidValueException(
                    more == null ? "locality" : "alsoMonitored",
                    "This monitors %s branches, and the most is %s. Choose fewer."
                            .formatted(all.size(), MAX_MONITORED));
        }
        return List.copyOf(all);
    }

    /** The branches, with the other windings of any three-winding transformer among them. */
    List<Integer> wholeEquipment(Collection<Integer> branches) {
        return branches.stream()
                .flatMap(branch -> names.find(branch(branch).equipment()).stream())
                .distinct()
                .toList();
    }

    double capacityMw(Set<Integer> buses) {
        return generatorsIn(buses)
                .mapToDouble(generator -> Math.max(0, generator.maxMw()))
                .sum();
    }

    Stream<NetworkCase.Generator> generatorsIn(Set<Integer> buses) {
        return network.generators().stream().filter(generator -> buses.contains(generator.bus()));
    }

    /** For each of the case's buses, its share of 1 MW: by generating capacity or, where these have none, by load. */
    double[] shares(Set<Integer> buses) {
        double capacityMw = capacityMw(buses);
        if (capacityMw == 0) {
            return loadShares(buses);
        }
        double[] shares = new double[network.buses().size()];
        generatorsIn(buses)
                .forEach(generator -> shares[generator.bus()] += Math.max(0, generator.maxMw()) / capacityMw);
        return shares;
    }

    /** By load or, where these have none, equally. */
    double[] loadShares(Set<Integer> buses) {
        IntToDoubleFunction loadMw = bus -> Math.max(0, network.buses().get(bus).loadMw());
        double totalMw = buses.stream().mapToDouble(loadMw::applyAsDouble).sum();
        double[] shares = new double[network.buses().size()];
        buses.forEach(bus -> shares[bus] = totalMw == 0 ? 1.0 / buses.size() : loadMw.applyAsDouble(bus) / totalMw);
        return shares;
    }

    /** 1 if its flow enters the locality, -1 if it leaves, and 0 if it does not cross. */
    int inward(int branch) {
        return (locality.contains(branch(branch).to()) ? 1 : 0)
                - (locality.contains(branch(branch).from()) ? 1 : 0);
    }

    double loadMw(Collection<Integer> buses) {
        return buses.stream()
                .mapToDouble(bus -> network.buses().get(bus).loadMw())
                .sum();
    }

    NetworkCase.Branch branch(int place) {
        return network.branches().get(place);
    }

    NetworkCase network() {
        return network;
    }

    ImportLimitRequest request() {
        return request;
    }

    Set<Integer> locality() {
        return locality;
    }

    Set<Integer> source() {
        return source;
    }

    Map<String, Set<Integer>> neighbours() {
        return neighbours;
    }

    List<Integer> boundary() {
        return boundary;
    }

    List<Integer> monitored() {
        return monitored;
    }

    Optional<List<Integer>> outages() {
        return Optional.ofNullable(outages);
    }

    List<OutageEvent> multipleContingencies() {
        return multipleContingencies;
    }
}
