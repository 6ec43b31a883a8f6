package org.headroom.capacity.transmission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.psse.converter.PsseImporter;
import com.powsybl.psse.converter.extensions.PsseModelExtension;
import com.powsybl.psse.model.PsseVersion;
import com.powsybl.psse.model.io.Context;
import com.powsybl.psse.model.pf.PsseBus;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.PsseRates;
import com.powsybl.psse.model.pf.PsseValidation;
import com.powsybl.psse.model.pf.io.PowerFlowDataFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** Reads a PSS/E RAW file with PowSyBl. Its network keeps only the first rating, so ratings come from the file's own records. */
public final class RawFile {
    private static final String EXTENSION = "raw";
    private static final int DISCONNECTED = 4;

    private final Network network;
    private final PssePowerFlowModel model;
    private final Map<Integer, PsseBus> connected = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    private RawFile(Network network) {
        this.network = network;
        this.model = requireNonNull(network.<PsseModelExtension>getExtension(PsseModelExtension.class))
                .getPsseModel();
    }

    public static NetworkCase read(String text) {
        ReadOnlyMemDataSource file = new ReadOnlyMemDataSource("case");
        RawText raw = new RawText(text);
        file.putData("case." + EXTENSION, raw.checked().getBytes(UTF_8));
        Properties options = new Properties();
        options.setProperty("psse.import.ignore-node-breaker-topology", "true");
        Network network;
        try {
            network = new PsseImporter().importData(file, new NetworkFactoryImpl(), options);
        } catch (RuntimeException e) {
            // The parser reports a damaged file with unchecked exceptions of many kinds.
            throw new InvalidValueException(
                    "",
                    "This is not a whole PSS/E RAW file of version 32, 33 or 35: " + cause(file, e)
                            + raw.suspectNumber().map(it -> " (" + it + ")").orElse("")
                            + ". Export it again from PSS/E.");
        }
        return new RawFile(network).networkCase();
    }

    /** The importer says only that a case is not valid, so its checks are run again to hear why. */
    private static String cause(ReadOnlyMemDataSource file, RuntimeException failure) {
        String message;
        try {
            PsseVersion version = PowerFlowDataFactory.create(EXTENSION).readVersion(file, EXTENSION);
            PssePowerFlowModel model =
                    PowerFlowDataFactory.create(EXTENSION, version).read(file, EXTENSION, new Context());
            message = new PsseValidation(model, version)
                    .getValidationErrors().stream().findFirst().orElse(failure.getMessage());
        } catch (IOException | RuntimeException unreadable) {
            message = unreadable.getMessage();
        }
        String line =
                requireNonNullElse(message, "it ends early").lines().findFirst().orElse("");
        return line.substring(0, Math.min(200, line.length()));
    }

    private NetworkCase networkCase() {
        requireKnownBuses();
        netDistributedGeneration();
        for (PsseBus bus : model.getBuses()) {
            Bus electrical = network.getBusBreakerView().getBus(ShiftFactors.busId(bus.getI()));
            if (electrical.isInMainSynchronousComponent()) {
                if (bus.getIde() == DISCONNECTED) {
                    throw new InvalidValueException(
                            "",
                            "Bus " + bus.getI()
                                    + " is of type 4, disconnected, but has a branch in service. Change one or the other.");
                }
                connected.put(bus.getI(), bus);
            }
        }
        model.getNonTransformerBranches()
                .forEach(line -> addBranch("L", line.getI(), line.getJ(), line.getCkt(), line.getRates()));
        model.getTransformers().forEach(transformer -> {
            if (transformer.getK() == 0) {
                addBranch(
                        "T",
                        transformer.getI(),
                        transformer.getJ(),
                        transformer.getCkt(),
                        transformer.getWinding1Rates());
            }
        });
        network.getThreeWindingsTransformers().forEach(transformer -> {
            List<Integer> ends = transformer
                    .getLegStream()
                    .map(leg -> busNumber(leg.getTerminal()))
                    .filter(connected::containsKey)
                    .toList();
            ends.stream().skip(1).forEach(end -> links.add(new Link(ends.get(0), end, transformer.getId(), null)));
        });
        Map<Integer, Double> loadMw = new HashMap<>();
        Map<Integer, Double> capacityMw = new HashMap<>();
        network.getLoads().forEach(load -> loadMw.merge(busNumber(load.getTerminal()), load.getP0(), Double::sum));
        network.getGenerators()
                .forEach(generator -> capacityMw.merge(
                        busNumber(generator.getTerminal()), Math.max(0, generator.getMaxP()), Double::sum));
        if (links.isEmpty()) {
            throw new InvalidValueException("", "The case has no branches in service. Check that the file is whole.");
        }
        return new NetworkCase(
                network,
                connected.values().stream()
                        .map(bus -> new NetworkCase.Bus(
                                bus.getI(),
                                bus.getArea(),
                                bus.getZone(),
                                loadMw.getOrDefault(bus.getI(), 0.0),
                                capacityMw.getOrDefault(bus.getI(), 0.0)))
                        .toList(),
                links,
                network.getGeneratorStream()
                        .filter(generator -> connected.containsKey(busNumber(generator.getTerminal())))
                        .mapToDouble(generator -> generator.getTargetP())
                        .sum());
    }

    /** From version 35 a load may have generation of its own, which the importer leaves out. */
    private void netDistributedGeneration() {
        if (model.getCaseIdentification().getRev() >= 35) {
            model.getLoads().stream().filter(given -> given.getDgenm() == 1).forEach(given -> {
                Load load = network.getLoad(ShiftFactors.busId(given.getI()) + "-L" + given.getId());
                load.setP0(load.getP0() - given.getDgenp());
            });
        }
    }

    /** The importer would drop such a record in silence. */
    private void requireKnownBuses() {
        Set<Integer> known = model.getBuses().stream().map(PsseBus::getI).collect(Collectors.toSet());
        Stream.of(
                        model.getLoads().stream().map(load -> load.getI()),
                        model.getGenerators().stream().map(generator -> generator.getI()),
                        model.getNonTransformerBranches().stream().flatMap(line -> Stream.of(line.getI(), line.getJ())),
                        model.getTransformers().stream()
                                .flatMap(it -> Stream.of(it.getI(), it.getJ(), it.getK() == 0 ? it.getI() : it.getK())))
                .flatMap(numbers -> numbers)
                .filter(number -> !known.contains(number))
                .findFirst()
                .ifPresent(number -> {
                    throw new InvalidValueException(
                            "",
                            "A record is at bus " + number
                                    + ", which the bus data lacks. Add the bus, or remove the record.");
                });
    }

    private void addBranch(String prefix, int from, int to, String circuit, PsseRates rates) {
        String id = prefix + "-" + from + "-" + to + "-" + circuit;
        Branch<?> branch = network.getBranch(id);
        PsseBus fromBus = connected.get(from);
        PsseBus toBus = connected.get(to);
        if (fromBus != null
                && toBus != null
                && branch.getTerminal1().isConnected()
                && branch.getTerminal2().isConnected()) {
            boolean numbered = model.getCaseIdentification().getRev() >= 35;
            Double normalMw = positive(numbered ? rates.getRate1() : rates.getRatea());
            Double emergencyMw = positive(numbered ? rates.getRate2() : rates.getRateb());
            links.add(new Link(
                    from,
                    to,
                    id,
                    new CaseBranch(
                            from + "-" + to + "-" + circuit.strip(),
                            from,
                            fromBus.getName().strip(),
                            to,
                            toBus.getName().strip(),
                            normalMw,
                            emergencyMw == null ? normalMw : emergencyMw)));
        }
    }

    /** PSS/E writes zero for no rating. */
    private static @Nullable Double positive(double rating) {
        return rating > 0 ? rating : null;
    }

    /** Zero, which is no bus's number, if it is out of service. */
    private static int busNumber(Terminal terminal) {
        return terminal.isConnected()
                ? Integer.parseInt(terminal.getBusBreakerView().getBus().getId().substring(1))
                : 0;
    }
}
