package org.headroom.market.clearing;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * How an interface's limits differ in one interval.
 *
 * @param name The interface's name.
 * @param forwardMw The limit on forward flow, in MW. By default the interface's own.
 * @param reverseMw The limit on flow the other way, in MW. By default the interface's own.
 */
public record InterfaceChange(
        String name, @Nullable Double forwardMw, @Nullable Double reverseMw) {

    public InterfaceChange {
        Quantities.requireMw("forwardMw", forwardMw);
        Quantities.requireMw("reverseMw", reverseMw);
    }
}
