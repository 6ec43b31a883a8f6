package org.headroom.transmission.limit;

import org.headroom.grid.Names;

/**
 * A neighbouring control area.
 *
 * @param name What to call it in the result.
 * @param buses The neighbour's buses.
 */
public record Neighbour(String name, BusSet buses) {
    public Neighbour {
        Names.requireName("name", name);
    }
}
