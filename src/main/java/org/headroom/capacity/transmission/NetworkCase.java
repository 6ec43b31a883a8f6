package org.headroom.capacity.transmission;

import com.powsybl.iidm.network.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** The main connected network of a power flow case. */
public final class NetworkCase {
    /** A bus, with the load and the generating capacity that are in service at it. */
    record Bus(int number, int area, int zone, double loadMw, double capacityMw) {}

    /**
     * A path between two buses.
     *
     * @param branch absent for a winding of a three-winding transformer, which carries flow but cannot be named
     */
    record Link(
            int from, int to, String powsyblId, @Nullable CaseBranch branch) {}

    private final Network powsybl;
    private final List<Bus> buses;
    private final List<Link> links;
    private final double generationMw;
    private final Map<String, Link> byName = new HashMap<>();

    NetworkCase(Network powsybl, List<Bus> buses, List<Link> links, double generationMw) {
        this.powsybl = powsybl;
        this.buses = List.copyOf(buses);
        this.links = List.copyOf(links);
        this.generationMw = generationMw;
        for (Link link : links) {
            if (link.branch != null && byName.put(link.branch.name().toUpperCase(Locale.ROOT), link) != null) {
                throw new InvalidValueException(
                        "", "The case has two branches " + link.branch.name() + ". Give each its own circuit.");
            }
        }
    }

    public CaseSummary summary() {
        return new CaseSummary(
                buses.size(),
                byName.size(),
                (int) buses.stream().mapToInt(Bus::area).distinct().count(),
                Quantities.round(buses.stream().mapToDouble(Bus::loadMw).sum()),
                Quantities.round(generationMw));
    }

    /** In the file's order, lines first. */
    public List<CaseBranch> branches() {
        return links.stream().map(Link::branch).filter(Objects::nonNull).toList();
    }

    /** Either end may come first. */
    Link named(String name) {
        String[] parts = name.strip().toUpperCase(Locale.ROOT).split("-", 3);
        if (parts.length == 3) {
            Link link = byName.getOrDefault(
                    String.join("-", parts), byName.get(parts[1] + "-" + parts[0] + "-" + parts[2]));
            if (link != null) {
                return link;
            }
        }
        throw new InvalidValueException(
                "",
                InvalidValueException.quote(name)
                        + " is not a branch in service. Write it as bus-bus-circuit, as the case's branches route lists them.");
    }

    Network powsybl() {
        return powsybl;
    }

    List<Bus> buses() {
        return buses;
    }

    List<Link> links() {
        return links;
    }
}
