package org.headroom.transmission.file;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Warning;
import org.headroom.transmission.TransmissionWarningCode;
import org.headroom.transmission.network.CaseBuilder;
import org.headroom.transmission.network.CaseBuilder.Electrical;
import org.headroom.transmission.network.NetworkCase;

/** Reads a PSS/E RAW file of version 30 to 35, section by section. Fields go by the names that PSS/E's manual gives them. */
final class RawReader {
    private static final int OLDEST = 30;
    private static final int NEWEST = 35;
    private static final int DISCONNECTED = 4;

    /** Files from before version 30 name it only in a comment. */
    private static final Pattern VERSION_IN_COMMENT = Pattern.compile("PSS\\S{0,6}E-(\\d\\d)");

    private final RawLines lines;
    private final int version;
    private final CaseBuilder network;
    private final Set<List<Object>> circuits = new HashSet<>();
    private boolean anyBus;

    private RawReader(RawLines lines, int version, CaseBuilder network) {
        this.lines = lines;
        this.version = version;
        this.network = network;
    }

    static NetworkCase read(String text) {
        RawLines lines = new RawLines(text);
        CaseRecord heading = lines.next("heading");
        if (heading.cells().isEmpty() || !heading.text(0, "0").matches("[01]")) {
            throw heading.refusal(
                    "This is not the heading of a PSS/E RAW file of version 30 to 35, and the file is no MATPOWER case. Send one of those.");
        } else if (heading.text(0, "0").equals("1")) {
            throw heading.refusal("IC is 1, so this file holds changes to some other case. Export the whole case.");
        }
        int version = heading.text(2, "").isEmpty()
                ? VERSION_IN_COMMENT
                        .matcher(lines.lastLine())
                        .results()
                        .map(found -> Integer.parseInt(found.group(1)))
                        .findFirst()
                        .orElse(33)
                : (int) heading.number(2, "REV");
        if (version < OLDEST || version > NEWEST) {
            throw heading.refusal("This is a RAW file of version %s. Export it as one of version %s to %s."
                    .formatted(version, OLDEST, NEWEST));
        }
        double baseMva = heading.number(1, "SBASE", 100);
        if (baseMva < 0.001) {
            throw heading.refusal("SBASE must be above zero. Give the system's base, in MVA.");
        }
        lines.skip();
        lines.skip();
        return new RawReader(lines, version, new CaseBuilder(baseMva)).sections();
    }

    private NetworkCase sections() {
        RawTransformers transformers = new RawTransformers(lines, version, network);
        RawDevices devices = new RawDevices(lines, network);
        Consumer<CaseRecord> carriesNoPower = record -> {};
        if (version >= 34) {
            // Some programs leave the system-wide section out, end and all. Its records start with a word.
            lines.section("system-wide data", false, record -> {
                if (record.text(0, "").matches("\\d+")) {
                    bus(record);
                }
            });
        }
        if (!anyBus) {
            lines.section("bus data", false, this::bus);
        }
        lines.section("load data", false, this::load);
        if (version > 30) {
            lines.section("fixed shunt data", false, this::shunt);
        }
        lines.section("generator data", false, this::generator);
        lines.section("branch data", false, this::branch);
        if (version >= 34) {
            lines.section("system switching device data", false, this::switchingDevice);
        }
        lines.section("transformer data", false, record -> {
            requireNew(record, record.text(3, "1"), record.bus(0, "I"), record.bus(1, "J"), record.whole(2, "K", 0));
            transformers.read(record);
        });
        lines.section("area data", false, carriesNoPower);
        lines.section("two-terminal DC data", false, devices::twoTerminalLine);
        lines.section("VSC DC data", false, devices::vscLine);
        if (version == 30) {
            lines.section("switched shunt data", false, carriesNoPower);
        }
        lines.section("impedance correction data", false, transformers::readCorrection);
        lines.section("multi-terminal DC data", false, devices::multiTerminalLine);
        Stream.of("multi-section line", "zone", "inter-area transfer", "owner")
                .forEach(name -> lines.section(name + " data", false, carriesNoPower));
        lines.section("FACTS device data", false, devices::facts);
        if (version > 30) {
            lines.section("switched shunt data", true, carriesNoPower);
            lines.section("GNE device data", true, devices::userDefined);
            lines.section("induction machine data", true, devices::inductionMachine);
        }
        lines.section("substation data", true, record -> substations());
        transformers.addAll();
        return network.build();
    }

    private void bus(CaseRecord record) {
        // Version 30 has the shunt here.
        int area = version == 30 ? 6 : 4;
        int number = record.whole(0, "I");
        network.addBus(new CaseBuilder.BusRecord(
                number,
                record.text(1, ""),
                record.whole(area, "AREA", 1),
                record.whole(area + 1, "ZONE", 1),
                record.number(2, "BASKV", 0),
                Math.abs(record.whole(3, "IDE", 1)) == DISCONNECTED));
        network.inject(number, version == 30 ? -record.number(4, "GL", 0) : 0);
        anyBus = true;
    }

    /** All three kinds of load count at 1 per unit of voltage, less any generation behind the meter. */
    private void load(CaseRecord record) {
        double mw = record.number(5, "PL", 0) + record.number(7, "IP", 0) + record.number(9, "YP", 0);
        double ownMw = version >= 34 && record.whole(16, "DGENF", 0) == 1 ? record.number(14, "DGENP", 0) : 0;
        network.addLoad(record.bus(0, "I"), record.code(2, "STATUS", 1, 1) * (mw - ownMw));
    }

    private void shunt(CaseRecord record) {
        network.inject(record.bus(0, "I"), -record.code(2, "STATUS", 1, 1) * record.number(3, "GL", 0));
    }

    private void generator(CaseRecord record) {
        int status = version == 35 ? 15 : 14;
        int bus = network.bus(record.bus(0, "I")).number();
        if (record.code(status, "STAT", 1, 1) == 1) {
            network.addGenerator(
                    bus,
                    record.text(1, "1"),
                    record.number(2, "PG", 0),
                    record.number(status + 3, "PB", -9999),
                    record.number(status + 2, "PT", 9999));
        }
    }

    private void branch(CaseRecord record) {
        int ratings = version >= 34 ? 7 : 6;
        int shunts = ratings + (version >= 34 ? 12 : 3);
        if (addBranch(record, record.code(shunts + 4, "ST", 1, 1), record.number(4, "X"), ratings)) {
            network.inject(record.bus(0, "I"), -network.baseMva() * record.number(shunts, "GI", 0));
            network.inject(record.bus(1, "J"), -network.baseMva() * record.number(shunts + 2, "GJ", 0));
        }
    }

    /** A status of 2 is stuck closed. */
    private void switchingDevice(CaseRecord record) {
        addBranch(record, record.code(16, "STAT", 1, 2), record.number(3, "X", 0), 4);
    }

    /** Says whether it is in service. */
    private boolean addBranch(CaseRecord record, int status, double reactance, int ratings) {
        int from = network.bus(record.bus(0, "I")).number();
        int to = network.bus(record.bus(1, "J")).number();
        requireNew(record, record.text(2, "1"), from, to, 0);
        if (status > 0) {
            network.addBranch(
                    from,
                    to,
                    record.text(2, "1"),
                    new Electrical(
                            reactance, 0, record.number(ratings, "RATE1", 0), record.number(ratings + 1, "RATE2", 0)));
        }
        return status > 0;
    }

    private void requireNew(CaseRecord record, String circuit, int... buses) {
        if (!circuits.add(List.of(IntStream.of(buses).sorted().boxed().toList(), circuit.toUpperCase(Locale.ROOT)))) {
            throw record.refusal(
                    "This repeats the buses and circuit of an earlier record. Remove it, or give it another circuit.");
        }
    }

    private void substations() {
        network.warn(
                new Warning(
                        TransmissionWarningCode.SUBSTATIONS_NOT_READ,
                        "The file has node-breaker data, which is not read. A bus that its open breakers would split is taken as whole."));
        lines.end();
    }
}
