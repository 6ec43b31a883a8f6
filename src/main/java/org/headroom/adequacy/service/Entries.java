package org.headroom.adequacy.service;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.headroom.grid.InvalidValueException;

/** A table's units or ties, checked row by row so that a fault is placed in the file and not in the system made from it. */
final class Entries<T> {
    private final Function<T, String> name;
    private final Consumer<T> check;
    private final int most;
    private final Map<String, T> byName = new LinkedHashMap<>();

    Entries(Function<T, String> name, Consumer<T> check, int most) {
        this.name = name;
        this.check = check;
        this.most = most;
    }

    void add(T entry) {
        check.accept(entry);
        if (byName.size() == most) {
            throw new InvalidValueException("", "A system may have " + most + " of these, and this is past that.");
        } else if (byName.putIfAbsent(name.apply(entry), entry) != null) {
            throw new InvalidValueException("name", "An earlier row has this name. Use each name once.");
        }
    }

    List<T> all() {
        return List.copyOf(byName.values());
    }
}
