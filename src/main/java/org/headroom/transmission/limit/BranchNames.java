package org.headroom.transmission.limit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.transmission.network.NetworkCase;

/** Finds a case's branches by name. Either end may come first, and a three-winding transformer's name stands for all its windings. */
final class BranchNames {
    private static final int MAX_NAMED = 2_000;

    private final Map<String, List<Integer>> places = new HashMap<>();

    BranchNames(NetworkCase network) {
        for (int place = 0; place < network.branches().size(); place++) {
            NetworkCase.Branch branch = network.branches().get(place);
            for (String name : new HashSet<>(List.of(branch.name(), branch.equipment()))) {
                places.computeIfAbsent(name.toUpperCase(Locale.ROOT), first -> new ArrayList<>(1))
                        .add(place);
            }
        }
    }

    List<Integer> find(String field, List<String> names) {
        Quantities.requireAtMost(field, names, MAX_NAMED);
        List<Integer> found = Fields.map(field, names, this::find).stream()
                .flatMap(List::stream)
                .toList();
        if (found.isEmpty() || Set.copyOf(found).size() < found.size()) {
            throw new InvalidValueException(field, "Name at least one branch, and each only once.");
        }
        return found;
    }

    List<Integer> find(String name) {
        String key = name.strip().toUpperCase(Locale.ROOT);
        List<Integer> found = places.getOrDefault(key, places.get(key.replaceFirst("^(\\d+)-(\\d+)-", "$2-$1-")));
        if (found == null) {
            throw new InvalidValueException(
                    "",
                    InvalidValueException.quote(name)
                            + " is not a branch in service. Write it as bus-bus-circuit, as the case's branches route lists them.");
        }
        return found;
    }
}
