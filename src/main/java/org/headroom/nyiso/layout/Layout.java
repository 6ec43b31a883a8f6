package org.headroom.nyiso.layout;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import org.headroom.grid.MarketClock;
import org.jspecify.annotations.Nullable;

/**
 * One arrangement of columns that NYISO publishes. A file is recognised by the columns of its line.
 *
 * @param <L> a line of the file, under NYISO's headings
 */
public interface Layout<L extends Record> {
    Class<L> line();

    /** A reader for one file, which puts what it finds into the content. */
    LayoutReader<L> reader(FileContent content);

    /** Whether a file must also have the columns whose cells may be empty. */
    default boolean needsEveryColumn() {
        return false;
    }

    /** Whether any row that cannot be read is counted and left out. Otherwise only one that is incomplete is. */
    default boolean skipsUnreadableRows() {
        return false;
    }

    /** Whether a comma in a number always groups thousands. Otherwise the file's other numbers decide. */
    default boolean hasDecimalPoints() {
        return false;
    }

    /** The zone of times that have no offset, given any that the client named. */
    default ZoneId timeZone(@Nullable ZoneId named) {
        return requireNonNullElse(named, MarketClock.ZONE);
    }
}
