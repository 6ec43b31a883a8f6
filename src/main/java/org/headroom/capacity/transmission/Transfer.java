package org.headroom.capacity.transmission;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** A request with its buses and branches found in the case. Whatever is wrong with it is found here, before anything is solved. */
public final class Transfer {
    /** The work grows as the cube of this. */
    static final int MAX_BRANCHES = 1_000;

    private final NetworkCase network;
    private final ImportLimitRequest request;
    private final Set<Integer> locality;
    private final Map<Integer, Double> sink;
    private final Map<Integer, Double> source;
    private final Map<String, Map<Integer, Double>> neighbours = new LinkedHashMap<>();
    private final List<Link> boundary;
    private final Map<String, List<Link>> multiples = new LinkedHashMap<>();
    private final @Nullable List<Link> monitored;
    private final @Nullable List<Link> outages;

    private Transfer(NetworkCase network, ImportLimitRequest request) {
        this.network = network;
        this.request = request;
        this.locality = request.locality().in(network, "locality");
        this.sink = weights("locality", locality);
        Set<Integer> taken = new HashSet<>(locality);
        Fields.check("neighbours", requireNonNullElse(request.neighbours(), List.of()), neighbour -> {
            Set<Integer> buses = apart("buses", neighbour.buses().in(network, "buses"), taken);
            taken.addAll(buses);
            neighbours.put(neighbour.name(), weights("buses", buses));
        });
        this.source = weights(
                "source",
                request.source() == null
                        ? network.buses().stream()
                                .map(NetworkCase.Bus::number)
                                .filter(bus -> !taken.contains(bus))
                                .collect(Collectors.toSet())
                        : apart("source", request.source().in(network, "source"), taken));
        List<Link> crossing = crossing(taken);
        this.boundary = request.interfaceBranches() == null
                ? crossing
                : named("interfaceBranches", request.interfaceBranches());
        Fields.check("interfaceBranches", boundary, link -> {
            if (inward(link) == 0) {
                throw new InvalidValueException(
                        "",
                        "This branch does not have exactly one end in the locality. Remove it, or correct the locality.");
            }
        });
        Fields.check(
                "contingencies",
                requireNonNullElse(request.contingencies(), List.of()),
                it -> multiples.put(it.name(), named("branches", it.branches())));
        this.monitored = request.monitored() == null ? null : named("monitored", request.monitored());
        this.outages = request.outages() == null ? null : named("outages", request.outages());
    }

    public static Transfer of(NetworkCase network, ImportLimitRequest request) {
        return new Transfer(network, request);
    }

    private static Set<Integer> apart(String field, Set<Integer> buses, Set<Integer> taken) {
        buses.stream().filter(taken::contains).findFirst().ifPresent(bus -> {
            throw new InvalidValueException(
                    field, "Bus " + bus + " is also in the locality or a neighbour. Put each bus in one.");
        });
        return buses;
    }

    /** By generating capacity or, where there is none, by load. */
    private Map<Integer, Double> weights(String field, Set<Integer> buses) {
        List<NetworkCase.Bus> inside = network.buses().stream()
                .filter(bus -> buses.contains(bus.number()))
                .toList();
        ToDoubleFunction<NetworkCase.Bus> mw = inside.stream().anyMatch(bus -> bus.capacityMw() > 0)
                ? NetworkCase.Bus::capacityMw
                : bus -> Math.max(0, bus.loadMw());
        double totalMw = inside.stream().mapToDouble(mw).sum();
        if (totalMw == 0) {
            throw new InvalidValueException(
                    field, "These buses have neither generation nor load in service to shift. Give others.");
        }
        Map<Integer, Double> weights = new TreeMap<>();
        inside.stream()
                .filter(bus -> mw.applyAsDouble(bus) > 0)
                .forEach(bus -> weights.put(bus.number(), mw.applyAsDouble(bus) / totalMw));
        return weights;
    }

    private List<Link> crossing(Set<Integer> localityAndNeighbours) {
        List<Link> crossing = network.links().stream()
                .filter(link -> inward(link) != 0
                        && !(localityAndNeighbours.contains(link.from()) && localityAndNeighbours.contains(link.to())))
                .toList();
        if (crossing.isEmpty() || crossing.stream().anyMatch(link -> link.branch() == null)) {
            throw new InvalidValueException(
                    "locality",
                    "Its boundary is empty, or cuts through a three-winding transformer. Put all of a transformer's buses on one side.");
        }
        return crossing;
    }

    private List<Link> named(String field, List<String> names) {
        Quantities.requireAtMost(field, names, MAX_BRANCHES);
        List<Link> links = Fields.map(field, names, network::named);
        if (links.isEmpty() || Set.copyOf(links).size() < links.size()) {
            throw new InvalidValueException(field, "Name at least one branch, and each only once.");
        }
        return links;
    }

    /** 1 if its flow enters the locality, −1 if it leaves, and 0 if it does not cross. */
    int inward(Link link) {
        return (locality.contains(link.to()) ? 1 : 0) - (locality.contains(link.from()) ? 1 : 0);
    }

    double localityLoadMw() {
        return network.buses().stream()
                .filter(bus -> locality.contains(bus.number()))
                .mapToDouble(NetworkCase.Bus::loadMw)
                .sum();
    }

    NetworkCase network() {
        return network;
    }

    ImportLimitRequest request() {
        return request;
    }

    Map<Integer, Double> sink() {
        return sink;
    }

    Map<Integer, Double> source() {
        return source;
    }

    Map<String, Map<Integer, Double>> neighbours() {
        return neighbours;
    }

    List<Link> boundary() {
        return boundary;
    }

    Map<String, List<Link>> multiples() {
        return multiples;
    }

    Optional<List<Link>> monitored() {
        return Optional.ofNullable(monitored);
    }

    Optional<List<Link>> outages() {
        return Optional.ofNullable(outages);
    }
}
