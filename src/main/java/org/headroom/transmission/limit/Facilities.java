package org.headroom.transmission.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.transmission.network.NetworkCase;
import org.jspecify.annotations.Nullable;

/**
 * Branches chosen by voltage, place or name. With both minKv and within, a branch must meet both.
 *
 * @param minKv Picks the branches with both ends at this voltage or above, in kV.
 * @param within Picks the branches with an end at any of these buses.
 * @param branches Further ones, each as bus-bus-circuit.
 */
public record Facilities(
        @Nullable Double minKv,
        @Nullable BusSet within,
        @Nullable List<String> branches) {
    public Facilities {
        Quantities.requireBetween("minKv", minKv, 0, 2_000, "Give it in kV.");
        if (minKv == null && within == null && branches == null) {
            throw new InvalidValueException("", "This chooses nothing. Give minKv, within or branches.");
        }
    }

    List<Integer> in(NetworkCase network, BranchNames names) {
        Set<Integer> buses = within == null ? null : within.in(network, "within");
        List<Integer> chosen = new ArrayList<>();
        for (int place = 0; place < network.branches().size() && (minKv != null || within != null); place++) {
            NetworkCase.Branch branch = network.branches().get(place);
            double kv = Math.min(
                    network.buses().get(branch.from()).kv(),
                    network.buses().get(branch.to()).kv());
            if ((minKv == null || kv >= minKv)
                    && (buses == null || buses.contains(branch.from()) || buses.contains(branch.to()))) {
                chosen.add(place);
            }
        }
        if (chosen.isEmpty() && (minKv != null || within != null)) {
            throw new InvalidValueException(
                    "", "No branch in service meets this. Check it against the case's voltages and areas.");
        } else if (branches != null) {
            chosen.addAll(names.find("branches", branches));
        }
        return chosen;
    }
}
