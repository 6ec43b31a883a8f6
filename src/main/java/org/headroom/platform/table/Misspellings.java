package org.headroom.platform.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.headroom.grid.Names;

/** Tells a heading that was meant for a known column from one that is simply extra. Ignoring the first would lose its data. */
final class Misspellings {
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance(2);
    private static final int SHORTEST_WORD = 4;
    private static final int SHORTEST_WITH_TWO_TYPOS = 7;

    private Misspellings() {}

    /** The column whose name is a typo or two away, or else an absent one whose name holds the heading or is held in it. */
    static Optional<Column> meantFor(String heading, List<Column> columns, Predicate<Column> isPresent) {
        String key = Names.key(heading);
        return columns.stream()
                .filter(column -> typos(key, column) < Integer.MAX_VALUE)
                .min(Comparator.comparingInt((Column column) -> typos(key, column))
                        .thenComparing(isPresent::test))
                .or(() -> columns.stream()
                        .filter(column -> !isPresent.test(column) && overlaps(key, column))
                        .findFirst());
    }

    /** Whether it is a typo or two from one of the column's names. */
    static boolean isMisspellingOf(String heading, Column column) {
        return typos(Names.key(heading), column) < Integer.MAX_VALUE;
    }

    private static int typos(String key, Column column) {
        return column.keys()
                .filter(known -> known.length() >= SHORTEST_WORD)
                .mapToInt(known -> {
                    int distance = DISTANCE.apply(key, known);
                    return distance < 0 || (distance > 1 && known.length() < SHORTEST_WITH_TWO_TYPOS)
                            ? Integer.MAX_VALUE
                            : distance;
                })
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** A unit is left off first, so that "Actual load" is taken for actualMw. */
    private static boolean overlaps(String key, Column column) {
        return column.keys()
                .map(known -> known.replaceFirst("mw$", ""))
                .anyMatch(known -> Math.min(key.length(), known.length()) >= SHORTEST_WORD
                        && (known.contains(key) || key.contains(known)));
    }
}
