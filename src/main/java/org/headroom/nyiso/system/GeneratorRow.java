package org.headroom.nyiso.system;

import java.util.Locale;
import org.headroom.grid.Heading;
import org.headroom.grid.Quantities;
import org.headroom.grid.UnusedColumns;
import org.jspecify.annotations.Nullable;

/**
 * A generator, as in the Gold Book's Table III-2.
 *
 * @param name The station and unit. A name that repeats is numbered.
 * @param zone The name of the generator's zone.
 * @param unitType The class's code, such as ST or CC. WT and PV are wind and solar, and PS and ES are storage.
 * @param summerMw Summer capability, in MW, which counts as installed capacity.
 * @param winterMw Capability from November to April, in MW. By default the summer's.
 * @param fuels The fuel codes. Wind with OSW is offshore.
 * @param eford The generator's own share of time out, in place of its class's.
 */
@UnusedColumns({
    "ptid",
    "dualFuel",
    "inService",
    "inServiceDate",
    "nameplateMw",
    "namePlateRating",
    "summerCrisMw",
    "winterCrisMw",
    "town",
    "county",
    "state",
    "notes"
})
public record GeneratorRow(
        @Heading({"name", "Station Unit", "Generator Name"}) String name,
        String zone,
        String unitType,

        @Heading({"summerMw", "Summer Capability", "Summer Capability MW"})
        double summerMw,

        @Heading({"winterMw", "Winter Capability", "Winter Capability MW"}) @Nullable
        Double winterMw,

        @Heading({"fuels", "Fuel Type 1"}) @Nullable String fuels,
        @Nullable Double eford) {

    public GeneratorRow {
        unitType = unitType.toUpperCase(Locale.ROOT);
        Quantities.requireMw("summerMw", summerMw);
        Quantities.requireMw("winterMw", winterMw);
    }
}
