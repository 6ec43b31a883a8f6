package org.headroom.uncertainty.requirement;

import org.headroom.uncertainty.Component;

/** Why a requirement cannot be given. */
public record Gap(String code, String cause) implements Expectation {
    static final Gap NO_LOAD =
            new Gap("NO_LOAD_FORECAST", "There is no NET_LOAD forecast. Post one for each zone; 0 MW counts as none.");

    public static Gap noCapacity(Component component) {
        return new Gap(
                "NO_CAPACITY",
                "The bin of " + component + " cannot be picked. Post capacityMw for every zone that has its forecast.");
    }
}
