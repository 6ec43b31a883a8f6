package org.headroom.uncertainty.requirement;

import org.headroom.grid.WarningCode;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.UncertaintyWarningCode;

/** Why a requirement cannot be given. */
public record MissingInput(WarningCode code, String cause) implements ErrorLookupResult {
    static final MissingInput NO_LOAD = new MissingInput(
            UncertaintyWarningCode.NO_LOAD_FORECAST,
            "There is no NET_LOAD forecast. Post one for each zone; 0 MW counts as none.");

    public static MissingInput noCapacity(Component component) {
        return new MissingInput(
                UncertaintyWarningCode.NO_CAPACITY,
                "The bin of " + component + " cannot be picked. Post capacityMw for every zone that has its forecast.");
    }
}
