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
public final class RequirementWarnings {

    private record Affected(HourTally hours, Set<Region> regions, Set<UncertaintyProduct> products) {}

    private final Map<MissingInput, Affected> withheld = new LinkedHashMap<>();
    private final Map<Warning, HourTally> assumed = new LinkedHashMap<>();

    public void withhold(MissingInput missingInput, Instant hour, Region region, UncertaintyProduct product) {
        Affected affected = withheld.computeIfAbsent(
                missingInput,
                first -> new Affected(
                        new HourTally(), EnumSet.noneOf(Region.class), EnumSet.noneOf(UncertaintyProduct.class)));
        affected.hours().add(hour);
        affected.regions().add(region);
        affected.products().add(product);
    }

    void assume(Warning assumption, Instant hour) {
        assumed.computeIfAbsent(assumption, first -> new HourTally()).add(hour);
    }

    public void assume(CompositeError composite, Instant hour) {
        for (CompositeError.Term term : composite.terms()) {
            term.error().assumptions().forEach(assumption -> assume(assumption, hour));
        }
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        withheld.forEach((missingInput, affected) -> warnings.add(new Warning(
                missingInput.code(),
                "%s Withheld: %s for %s in %s."
                        .formatted(
                                missingInput.cause(),
                                Names.list(affected.products()),
                                Names.list(affected.regions()),
                                affected.hours()))));
        assumed.forEach((assumption, hours) ->
                warnings.add(assumption.withDetail(assumption.detail() + " This applies to " + hours + ".")));
        return warnings;
    }
}
