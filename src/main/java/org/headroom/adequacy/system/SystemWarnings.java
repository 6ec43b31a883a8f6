package org.headroom.adequacy.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;

/** What a study's reader should know about the system that it ran on, as they may not have seen it stored. */
public final class SystemWarnings {
    private SystemWarnings() {}

    public static List<Warning> of(PowerSystem system, Map<String, Double> adjustmentsMw) {
        List<Warning> warnings = new ArrayList<>(SystemSummary.of(system).warnings());
        List<String> overdrawn = system.zoneNames().stream()
                .filter(zone -> system.installedMw(List.of(zone)) + adjustmentsMw.getOrDefault(zone, 0.0) < -0.001)
                .toList();
        if (!overdrawn.isEmpty()) {
            warnings.add(new Warning(
                    AdequacyWarningCode.NEGATIVE_CAPACITY,
                    "More is taken from " + Names.list(overdrawn)
                            + " than is installed there. The rest acts as load."));
        }
        return warnings;
    }
}
