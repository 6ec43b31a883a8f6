package org.headroom.transmission.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.transmission.network.CaseBuilder;
import org.headroom.transmission.network.CaseBuilder.Electrical;
import org.headroom.transmission.network.NetworkCase;

/** Reads a MATPOWER case. Columns go by the names that MATPOWER's manual gives them. Parallel branches and a bus's generators are numbered from 1. */
final class MatpowerReader {
    private static final int ISOLATED = 4;

    /** Other programs' additions that carry power. */
    private static final List<String> UNMODELLED = List.of("convdc", "dcconv", "branchdc", "dcbranch");

    private static final Set<String> WANTED = Stream.concat(
                    Stream.of("baseMVA", "bus", "bus_name", "gen", "branch", "dcline", "switch", "storage"),
                    UNMODELLED.stream())
            .collect(Collectors.toSet());

    private final MatpowerScript script;
    private final CaseBuilder network;
    private final Map<List<Integer>, Integer> counts = new HashMap<>();

    private MatpowerReader(MatpowerScript script) {
        this.script = script;
        CaseRecord base = required("baseMVA").get(0);
        if (base.cells().size() > 1 || base.number(0, "baseMVA") < 0.001) {
            throw base.refusal("baseMVA must be one number above zero. Give the system's base.");
        }
        this.network = new CaseBuilder(base.number(0, "baseMVA"));
    }

    static NetworkCase read(String text) {
        return new MatpowerReader(new MatpowerScript(text, WANTED)).matrices();
    }

    private NetworkCase matrices() {
        List<CaseRecord> buses = required("bus");
        List<CaseRecord> names =
                script.find("bus_name").map(MatpowerScript.Value::rows).orElse(List.of());
        for (int i = 0; i < buses.size(); i++) {
            String name = names.size() == buses.size() ? names.get(i).text(0, "") : "";
            buses.get(i).read(row -> bus(row, name));
        }
        required("gen").forEach(row -> row.read(this::generator));
        required("branch").forEach(row -> row.read(this::branch));
        rows("dcline").forEach(row -> row.read(this::dcLine));
        rows("switch").forEach(row -> row.read(this::closedSwitch));
        rows("storage").stream()
                .filter(row -> row.number(1, "ps") != 0)
                .forEach(row ->
                        network.noteUnmodelled(row.line(), "storage", "Put a generator with its MW in its place."));
        UNMODELLED.forEach(name -> rows(name)
                .forEach(row -> network.noteUnmodelled(
                        row.line(), "part of a DC grid", "Put dcline rows with its solved flows in its place.")));
        return network.build();
    }

    private List<CaseRecord> required(String name) {
        if (rows(name).isEmpty()) {
            throw new InvalidValueException("", "The MATPOWER case has no " + name + ". Check that the file is whole.");
        }
        return rows(name);
    }

    /** A row that is longer or shorter than the first has its columns out of place. */
    private List<CaseRecord> rows(String name) {
        List<CaseRecord> rows =
                script.find(name).map(MatpowerScript.Value::rows).orElse(List.of());
        for (CaseRecord row : rows) {
            if (row.cells().size() != rows.get(0).cells().size()) {
                throw row.refusal(
                        "This row of %s has %s values, and its first has %s. Give each as many, as plain numbers."
                                .formatted(
                                        name,
                                        row.cells().size(),
                                        rows.get(0).cells().size()));
            }
        }
        return rows;
    }

    private void bus(CaseRecord row, String name) {
        int number = row.whole(0, "BUS_I");
        network.addBus(new CaseBuilder.BusRecord(
                number,
                name,
                row.whole(6, "BUS_AREA"),
                row.whole(10, "ZONE"),
                row.number(9, "BASE_KV"),
                row.whole(1, "BUS_TYPE") == ISOLATED));
        network.addLoad(number, row.number(2, "PD"));
        network.inject(number, -row.number(4, "GS"));
    }

    private void generator(CaseRecord row) {
        int bus = network.bus(row.whole(0, "GEN_BUS")).number();
        String id = numbered(List.of(bus));
        if (row.number(7, "GEN_STATUS") > 0) {
            // With no limit, it takes part in a transfer as if it had PSS/E's default.
            network.addGenerator(
                    bus, id, row.number(1, "PG"), finite(row, 9, "PMIN", -9999), finite(row, 8, "PMAX", 9999));
        }
    }

    private void branch(CaseRecord row) {
        double tap = row.number(8, "TAP");
        add(
                row,
                row.number(10, "BR_STATUS") > 0,
                new Electrical(
                        row.number(3, "BR_X") * (tap == 0 ? 1 : tap),
                        row.number(9, "SHIFT"),
                        finite(row, 5, "RATE_A", 0),
                        finite(row, 6, "RATE_B", 0)));
    }

    /** As PowerModels writes one. */
    private void closedSwitch(CaseRecord row) {
        add(
                row,
                row.number(4, "state") > 0 && row.number(6, "status") > 0,
                new Electrical(0, 0, finite(row, 5, "thermal_rating", 0), 0));
    }

    /** MATPOWER drops whatever touches an isolated bus. */
    private void add(CaseRecord row, boolean inService, Electrical electrical) {
        int from = row.whole(0, "F_BUS");
        int to = row.whole(1, "T_BUS");
        String circuit = numbered(List.of(Math.min(from, to), Math.max(from, to)));
        if (isLive(from, to) && inService) {
            network.addBranch(from, to, circuit, electrical);
        }
    }

    private void dcLine(CaseRecord row) {
        int from = row.whole(0, "F_BUS");
        int to = row.whole(1, "T_BUS");
        if (isLive(from, to) && row.number(2, "BR_STATUS") > 0) {
            double mw = row.number(3, "PF");
            network.inject(from, -mw);
            network.inject(to, mw - row.number(15, "LOSS0", 0) - row.number(16, "LOSS1", 0) * mw);
        }
    }

    private boolean isLive(int from, int to) {
        return Stream.of(network.bus(from), network.bus(to)).noneMatch(CaseBuilder.BusRecord::isDisconnected);
    }

    private String numbered(List<Integer> buses) {
        return counts.merge(buses, 1, Integer::sum).toString();
    }

    private static double finite(CaseRecord row, int position, String name, double ifInfinite) {
        return row.text(position, "").matches("[-+]?[Ii]nf") ? ifInfinite : row.number(position, name);
    }
}
