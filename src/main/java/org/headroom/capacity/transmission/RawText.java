package org.headroom.capacity.transmission;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;

/** Checks a RAW file for what PowSyBl would drop, rename or refuse without a reason. Its sections each end with a line of 0. */
final class RawText {
    private static final int HEADING_LINES = 3;
    private static final Pattern CELL = Pattern.compile("'[^']*+'|\"[^\"]*+\"|/.*|[^,\\s/]++");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*+\\.?\\d*+([eE][-+]?\\d+)?");

    /** As in version 35. Earlier ones lack the first and the switching devices. */
    private enum Section {
        SYSTEM,
        BUS,
        LOAD,
        SHUNT,
        GENERATOR,
        BRANCH,
        SWITCHING_DEVICE,
        TRANSFORMER,
        OTHER
    }

    private final List<String> lines;
    private final int first;

    RawText(String text) {
        this.lines = new ArrayList<>(text.lines().toList());
        // Version 35 may put comments above its heading.
        this.first = (int) lines.stream().takeWhile(RawText::isComment).count();
    }

    /** The text for the importer, which takes the minus sign that marks a branch's metered end for part of the bus's number. */
    String checked() {
        List<String> heading = first < lines.size() ? cells(first) : List.of();
        boolean version35 = heading.size() > 2 && heading.get(2).startsWith("35");
        Iterator<Section> sections = Stream.of(Section.values())
                .filter(it -> version35 || (it != Section.SYSTEM && it != Section.SWITCHING_DEVICE))
                .iterator();
        Section section = sections.next();
        Set<List<Object>> circuits = new HashSet<>();
        for (int line = first + HEADING_LINES; line < lines.size(); line++) {
            List<String> cells = cells(line);
            if (cells.equals(List.of("Q"))) {
                return String.join("\n", lines) + "\n";
            } else if (cells.equals(List.of("0")) && sections.hasNext()) {
                section = sections.next();
            } else if (section == Section.SWITCHING_DEVICE && !cells.isEmpty()) {
                throw refusal(
                        line,
                        "is a system switching device, which cannot be read. Save the case as version 33, which writes those as branches.");
            } else if (section == Section.BRANCH && cells.size() > 2) {
                lines.set(line, lines.get(line).replaceFirst("^(\\s*+\\d++[,\\s]++)-", "$1"));
                requireNew(circuits, cells(line).subList(0, 2), cells.get(2), line);
            } else if (section == Section.TRANSFORMER && cells.size() > 3) {
                requireNew(circuits, cells.subList(0, 3), cells.get(3), line);
                line += cells.get(2).equals("0") ? 3 : 4;
            }
        }
        throw new InvalidValueException(
                "",
                "This is not a whole PSS/E RAW file of version 32, 33 or 35: it lacks the last line, Q. Export it again, or add that line if nothing is missing.");
    }

    /** The parser does not say where a number failed to read, so this finds the first bare word with a digit in it. */
    Optional<String> suspectNumber() {
        return IntStream.range(first + HEADING_LINES, lines.size())
                .boxed()
                .flatMap(line -> cells(line).stream()
                        .filter(cell -> cell.length() > 2
                                && !isQuoted(cell)
                                && !cell.contains("=")
                                && cell.chars().anyMatch(Character::isDigit)
                                && !NUMBER.matcher(cell).matches())
                        .map(cell -> "line " + (line + 1) + " has " + InvalidValueException.quote(cell)
                                + ", which is not a number"))
                .findFirst();
    }

    private static void requireNew(Set<List<Object>> circuits, List<String> buses, String circuit, int line) {
        if (!circuits.add(List.of(Set.copyOf(buses), circuit.replaceAll("['\"\\s]", "")))) {
            throw refusal(
                    line, "repeats the buses and circuit of an earlier record. Remove it, or give it another circuit.");
        }
    }

    private List<String> cells(int line) {
        return isComment(lines.get(line))
                ? List.of()
                : CELL.matcher(lines.get(line))
                        .results()
                        .map(MatchResult::group)
                        .filter(cell -> !cell.startsWith("/"))
                        .toList();
    }

    private static boolean isComment(String line) {
        return line.startsWith("@!");
    }

    private static boolean isQuoted(String cell) {
        return cell.startsWith("'") || cell.startsWith("\"");
    }

    private static InvalidValueException refusal(int line, String fault) {
        return new InvalidValueException("", "Line " + (line + 1) + " " + fault);
    }
}
