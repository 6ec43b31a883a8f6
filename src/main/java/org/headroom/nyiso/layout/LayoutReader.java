package org.headroom.nyiso.layout;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads one file. Either step may throw {@link org.headroom.grid.InvalidValueException}.
 *
 * @param add takes each line in turn
 * @param finish runs after the last line, and says which of NYISO's files this was
 */
public record LayoutReader<L>(Consumer<L> add, Supplier<NyisoFile> finish) {}
