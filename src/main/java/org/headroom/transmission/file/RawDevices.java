package org.headroom.transmission.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.transmission.network.CaseBuilder;
import org.headroom.transmission.network.CaseBuilder.Electrical;

/** A RAW file's DC lines, FACTS devices and machines. DC lines hold their settings and have no losses. */
final class RawDevices {
    private static final int BLOCKED = 0;
    private static final int HOLDS_CURRENT = 2;
    private static final int VSC_HOLDS_POWER = 2;

    private final RawLines lines;
    private final CaseBuilder network;

    RawDevices(RawLines lines, CaseBuilder network) {
        this.lines = lines;
        this.network = network;
    }

    /** The sign of SETVL says only at which end it is measured. */
    void twoTerminalLine(CaseRecord line) {
        int rectifier = lines.next("two-terminal DC data").bus(0, "IPR");
        int inverter = lines.next("two-terminal DC data").bus(0, "IPI");
        int mode = line.code(1, "MDC", 0, 2);
        if (mode != BLOCKED) {
            send(
                    rectifier,
                    inverter,
                    Math.abs(line.number(3, "SETVL")) * (mode == HOLDS_CURRENT ? line.number(4, "VSCHD") / 1_000 : 1));
        }
    }

    /** A positive DCSET feeds the converter's AC bus. */
    void vscLine(CaseRecord line) {
        List<CaseRecord> converters = List.of(lines.next("VSC DC data"), lines.next("VSC DC data"));
        List<Integer> types = converters.stream()
                .map(converter -> converter.code(1, "TYPE", 1, 2))
                .toList();
        if (line.code(1, "MDC", 1, 1) == BLOCKED || types.contains(BLOCKED)) {
            return;
        } else if (types.get(0).equals(types.get(1))) {
            network.noteUnmodelled(
                    line.line(),
                    "a VSC line whose converters are of one TYPE",
                    "Have one hold the voltage and the other the power.");
            return;
        }
        int holder = types.indexOf(VSC_HOLDS_POWER);
        send(
                converters.get(1 - holder).bus(0, "IBUS"),
                converters.get(holder).bus(0, "IBUS"),
                converters.get(holder).number(3, "DCSET"));
    }

    /** A positive SETVL is a rectifier. On each pole, the converter that holds the voltage takes the balance. */
    void multiTerminalLine(CaseRecord line) {
        String section = "multi-terminal DC data";
        List<CaseRecord> converters = Stream.generate(() -> lines.next(section))
                .limit(line.code(1, "NCONV", 0, 1_000))
                .toList();
        for (int rest = line.code(2, "NDCBS", 0, 1_000) + line.code(3, "NDCLN", 0, 1_000); rest > 0; rest--) {
            lines.next(section);
        }
        int mode = line.code(4, "MDC", 0, 2);
        int negativeHolder = Math.abs(line.whole(7, "VCONVN", 0));
        for (CaseRecord converter : mode == BLOCKED ? List.<CaseRecord>of() : converters) {
            int holderBus = negativeHolder != 0 && converter.number(15, "CNVCOD", 1) < 0
                    ? negativeHolder
                    : line.bus(5, "VCONV");
            Optional<CaseRecord> holder = converters.stream()
                    .filter(other -> other.bus(0, "IB") == holderBus)
                    .findFirst();
            if (holder.isEmpty()) {
                network.noteUnmodelled(
                        line.line(),
                        "a multi-terminal DC line with no converter at bus " + holderBus + " to hold its voltage",
                        "Correct VCONV.");
            } else {
                double kv = Math.abs(holder.get().number(12, "SETVL"));
                send(
                        converter.bus(0, "IB"),
                        holderBus,
                        converter.number(12, "SETVL") * (mode == HOLDS_CURRENT ? kv / 1_000 : 1));
            }
        }
    }

    /** One with no second bus gives only reactive power. In series it holds a flow, is bypassed, or is a fixed impedance. */
    void facts(CaseRecord device) {
        int from = device.bus(1, "I");
        int to = Math.abs(device.whole(2, "J", 0));
        int mode = to == 0 ? BLOCKED : device.whole(3, "MODE", 1);
        switch (mode) {
            case BLOCKED -> network.bus(from);
            case 1 -> send(from, to, device.number(4, "PDES", 0));
            case 2, 3 ->
                network.addBranch(
                        from,
                        to,
                        "FACTS " + device.text(0, "1"),
                        new Electrical(mode == 2 ? 0 : device.number(17, "SET2", 0), 0, 0, 0));
            default ->
                network.noteUnmodelled(
                        device.line(),
                        "a series FACTS device in MODE " + mode,
                        "Set it to MODE 1, with its solved flow as PDES.");
        }
    }

    /** Programs lay a GNE record out in different ways, so nothing after one can be read with certainty. */
    void userDefined(CaseRecord first) {
        network.noteUnmodelled(
                first.line(),
                "a GNE device",
                "Remove it, and put a load or generator with its solved MW in its place.");
        lines.end();
    }

    /** PSET is positive for a motor. Where it is mechanical power, the machine's losses are left out. */
    void inductionMachine(CaseRecord machine) {
        network.addLoad(machine.bus(0, "I"), machine.code(2, "STAT", 1, 1) * machine.number(13, "PSET", 0));
    }

    private void send(int from, int to, double mw) {
        network.inject(from, -mw);
        network.inject(to, mw);
    }
}
