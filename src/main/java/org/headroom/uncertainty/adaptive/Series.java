package org.headroom.uncertainty.adaptive;

import java.util.List;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;

/** One component in one region, which is what one learner follows. */
record Series(Component component, Region region) {
    static final List<Series> ALL = Component.ALL.stream()
            .flatMap(component -> Region.ALL.stream().map(region -> new Series(component, region)))
            .toList();

    Series statewide() {
        return new Series(component, Region.NYCA);
    }

    /** Its place in {@link #ALL}. */
    int index() {
        return component.ordinal() * Region.ALL.size() + region.ordinal();
    }
}
