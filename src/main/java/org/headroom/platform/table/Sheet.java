package org.headroom.platform.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A grid of cells whose header is yet to be found: a worksheet, or a text file under one choice of separator. */
interface Sheet {
    /** A row that has something in it, with its number as a spreadsheet shows it. */
    record Line(long number, List<Cell> cells) {
        Cell cell(int index) {
            return index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }

        boolean isEmpty() {
            for (Cell cell : cells) {
                if (!cell.isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    Dialect dialect();

    /** The worksheet's name. Text has none, and its cells are placed by counting separators. */
    Optional<String> worksheet();

    /** Visits lines from the top for as long as the visitor says true. */
    void scan(Predicate<Line> visitor);
}
