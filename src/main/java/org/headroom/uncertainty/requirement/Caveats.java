package org.headroom.uncertainty.requirement;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.HourTally;
import org.headroom.grid.Names;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;

/** Gathers why rows were withheld or rest on an assumption, as one warning for each cause however many rows it hit. */
public final class Caveats {

    private record Reach(HourTally hours, Set<Region> regions, Set<UncertaintyProduct> products) {}

    private final Map<Gap, Reach> withheld = new LinkedHashMap<>();
    private final Map<Warning, HourTally> assumed = new LinkedHashMap<>();

    public void withhold(Gap gap, Instant hour, Region region, UncertaintyProduct product) {
        Reach reach = withheld.computeIfAbsent(
                gap,
                first -> new Reach(
                        new HourTally(), EnumSet.noneOf(Region.class), EnumSet.noneOf(UncertaintyProduct.class)));
        reach.hours().add(hour);
        reach.regions().add(region);
        reach.products().add(product);
    }

    void assume(Warning assumption, Instant hour) {
        assumed.computeIfAbsent(assumption, first -> new HourTally()).add(hour);
    }

    public void assume(Composite composite, Instant hour) {
        for (Composite.Term term : composite.terms()) {
            term.error().assumptions().forEach(assumption -> assume(assumption, hour));
        }
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        withheld.forEach((gap, reach) -> warnings.add(new Warning(
                gap.code(),
                "%s Withheld: %s for %s in %s."
                        .formatted(
                                gap.cause(),
                                Names.list(reach.products()),
                                Names.list(reach.regions()),
                                reach.hours()))));
        assumed.forEach((assumption, hours) ->
                warnings.add(new Warning(assumption.code(), assumption.detail() + " This applies to " + hours + ".")));
        return warnings;
    }
}
