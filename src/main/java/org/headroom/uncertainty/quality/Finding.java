package org.headroom.uncertainty.quality;

import org.headroom.grid.Zone;
import org.headroom.uncertainty.ComponentHour;
import org.jspecify.annotations.Nullable;

/**
 * One faulty value.
 *
 * @param field the name that the API gives the value, such as actualMw
 * @param zone absent for a statewide value
 * @param mw the value as it was given. For a statewide hour that was left out, what its zones add up to with their faults in
 */
public record Finding(
        ComponentHour key,
        String field,
        @Nullable Zone zone,
        DataFault fault,
        @Nullable Double mw) {
    public boolean isLeftOut() {
        return fault.effect() == DataFault.Effect.LEFT_OUT;
    }

    public Finding ofTheState() {
        return new Finding(key, field, null, fault, null);
    }
}
