package org.headroom.transmission.limit;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;

/**
 * Branches that trip together, as on a common tower or behind a stuck breaker.
 *
 * @param name What to call it in the result.
 * @param branches Each as bus-bus-circuit.
 */
public record Contingency(String name, List<String> branches) {
    private static final int MAX_BRANCHES = 10;

    public Contingency {
        Names.requireName("name", name);
        Quantities.requireAtMost("branches", branches, MAX_BRANCHES);
        if (branches.isEmpty()) {
            throw new InvalidValueException("branches", "A contingency needs at least one branch. Add one.");
        }
        branches = List.copyOf(branches);
    }
}
