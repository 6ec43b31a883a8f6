package org.headroom.transmission.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.transmission.network.CaseBuilder;
import org.headroom.transmission.network.CaseBuilder.Electrical;

/** A RAW file's transformers. They wait until the whole file is read, because their impedance correction tables come later. */
final class RawTransformers {
    private static final String SECTION = "transformer data";

    /** A transformer's lines: its first, its impedances, and one for each winding. */
    private record Transformer(CaseRecord first, CaseRecord impedances, List<CaseRecord> windings) {}

    private record Impedance(double resistance, double reactance) {}

    /** The factor on the impedance at one tap ratio or angle. */
    private record Point(double at, double real, double imaginary) {}

    private final RawLines lines;
    private final int version;
    private final CaseBuilder network;
    private final List<Transformer> transformers = new ArrayList<>();
    private final Map<Integer, List<Point>> tables = new HashMap<>();

    RawTransformers(RawLines lines, int version, CaseBuilder network) {
        this.lines = lines;
        this.version = version;
        this.network = network;
    }

    void read(CaseRecord first) {
        CaseRecord impedances = lines.next(SECTION);
        int windings = first.whole(2, "K", 0) == 0 ? 2 : 3;
        transformers.add(new Transformer(
                first,
                impedances,
                Stream.generate(() -> lines.next(SECTION)).limit(windings).toList()));
    }

    /** From version 34 the factors are complex, and a table runs over several lines, up to a point of zeros. */
    void readCorrection(CaseRecord first) {
        int width = version >= 34 ? 3 : 2;
        List<Point> points = new ArrayList<>();
        if (tables.put(first.whole(0, "I"), points) != null) {
            throw first.refusal("This table's number was already used. Keep one.");
        }
        CaseRecord line = first;
        for (int cell = 1; ; cell += width) {
            if (cell >= line.cells().size() && width == 3) {
                line = lines.next("impedance correction data");
                cell = 0;
            }
            Point point = new Point(
                    line.number(cell, "T", 0),
                    line.number(cell + 1, "F", 0),
                    width == 3 ? line.number(cell + 2, "F", 0) : 0);
            if (point.real == 0 && point.imaginary == 0) {
                return;
            }
            points.add(point);
        }
    }

    void addAll() {
        transformers.forEach(transformer -> transformer.first.read(first -> {
            IntStream.range(0, transformer.windings.size())
                    .forEach(winding -> network.bus(first.bus(winding, "The bus")));
            if (transformer.windings.size() == 2) {
                addTwoWindings(transformer);
            } else {
                addThreeWindings(transformer);
            }
        }));
    }

    private void addTwoWindings(Transformer it) {
        if (it.first.code(11, "STAT", 1, 1) == 1) {
            double reactance = corrected(impedance(it, 0), it, 0) * ratio(it, 0) * ratio(it, 1);
            network.addBranch(
                    it.first.bus(0, "I"),
                    it.first.bus(1, "J"),
                    it.first.text(3, "1"),
                    electrical(reactance, it.windings.get(0)));
        }
    }

    /** A status of 2, 3 or 4 has winding 2, 3 or 1 out. */
    private void addThreeWindings(Transformer it) {
        int status = it.first.code(11, "STAT", 1, 4);
        if (status == 0) {
            return;
        } else if (it.first.whole(21, "ZCOD", 0) == 1
                && it.windings.stream().anyMatch(winding -> tableOf(winding) != 0)) {
            network.noteUnmodelled(
                    it.first.line(),
                    "a three-winding transformer whose correction tables have ZCOD 1",
                    "Give it the corrected impedances instead.");
        }
        String name = "%s-%s-%s-%s"
                .formatted(it.first.bus(0, "I"), it.first.bus(1, "J"), it.first.bus(2, "K"), it.first.text(3, "1"));
        int star = network.addStar(it.first.bus(0, "I"));
        for (int winding = 0; winding < 3; winding++) {
            if (status == 1 || winding != (status - 1) % 3) {
                Impedance next = impedance(it, winding);
                Impedance opposite = impedance(it, (winding + 1) % 3);
                Impedance previous = impedance(it, (winding + 2) % 3);
                Impedance toStar = new Impedance(
                        (next.resistance + previous.resistance - opposite.resistance) / 2,
                        (next.reactance + previous.reactance - opposite.reactance) / 2);
                network.addWinding(
                        name,
                        winding + 1,
                        it.first.bus(winding, "The bus"),
                        star,
                        electrical(corrected(toStar, it, winding) * ratio(it, winding), it.windings.get(winding)));
            }
        }
    }

    private static Electrical electrical(double reactance, CaseRecord winding) {
        return new Electrical(
                reactance, winding.number(2, "ANG", 0), winding.number(3, "RATE1", 0), winding.number(4, "RATE2", 0));
    }

    /** From one winding to the next, on the system's base. CZ 2 gives it on its own base, and CZ 3 as watts of loss and a magnitude. */
    private Impedance impedance(Transformer it, int pair) {
        int units = it.first.code(5, "CZ", 1, 3);
        double resistance = it.impedances.number(3 * pair, "R", 0);
        double reactance = it.impedances.number(3 * pair + 1, "X");
        double ownMva = units < 2 ? network.baseMva() : it.impedances.number(3 * pair + 2, "SBASE", network.baseMva());
        if (units == 3) {
            resistance /= 1e6 * ownMva;
            reactance = Math.sqrt(Math.max(0, reactance * reactance - resistance * resistance));
        }
        return new Impedance(resistance * network.baseMva() / ownMva, reactance * network.baseMva() / ownMva);
    }

    /** In per unit of its bus's voltage. CW 2 gives it in kV, and CW 3 in per unit of the winding's own. */
    private double ratio(Transformer it, int winding) {
        CaseRecord line = it.windings.get(winding);
        double busKv = network.bus(it.first.bus(winding, "The bus")).kv();
        double ownKv = line.number(1, "NOMV", 0);
        double ratio = switch (it.first.code(4, "CW", 1, 3)) {
            case 2 -> line.text(0, "").isEmpty() ? 1 : line.number(0, "WINDV") / busKv;
            case 3 -> line.number(0, "WINDV", 1) * (ownKv == 0 ? 1 : ownKv / busKv);
            default -> line.number(0, "WINDV", 1);
        };
        if (!(ratio > 0) || Double.isInfinite(ratio)) {
            throw line.refusal("WINDV gives no turns ratio above zero. Correct it, or its bus's BASKV.");
        }
        return ratio;
    }

    private int tableOf(CaseRecord winding) {
        return winding.whole(version < 34 ? 13 : version == 34 ? 22 : 23, "TAB", 0);
    }

    /** The reactance. A table is by angle for a phase shifter, or if its points cannot be ratios, and holds its end values beyond them. */
    private double corrected(Impedance impedance, Transformer it, int winding) {
        CaseRecord line = it.windings.get(winding);
        if (tableOf(line) == 0) {
            return impedance.reactance;
        }
        List<Point> points = tables.getOrDefault(tableOf(line), List.of()).stream()
                .sorted(Comparator.comparingDouble(Point::at))
                .toList();
        if (points.isEmpty()) {
            network.noteUnmodelled(
                    line.line(),
                    "a winding with impedance correction table " + tableOf(line) + ", not in the file",
                    "Add the table, or set TAB to 0.");
            return impedance.reactance;
        }
        int control = Math.abs(line.whole(version < 34 ? 6 : 15, "COD", 0));
        boolean byAngle =
                control == 3 || control == 5 || points.get(0).at < 0.5 || points.get(points.size() - 1).at > 1.5;
        double at = byAngle ? line.number(2, "ANG", 0) : ratio(it, winding);
        Point below = points.stream()
                .filter(point -> point.at <= at)
                .reduce((lower, higher) -> higher)
                .orElse(points.get(0));
        Point above = points.stream().filter(point -> point.at > at).findFirst().orElse(below);
        double share = above.at == below.at ? 0 : (at - below.at) / (above.at - below.at);
        return impedance.reactance * (below.real + share * (above.real - below.real))
                + impedance.resistance * (below.imaginary + share * (above.imaginary - below.imaginary));
    }
}
