package org.headroom.uncertainty.history;

import java.time.Instant;
import java.util.Map;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;

/** One hour of a sheet of load that has a column for each zone. */
@UnusedColumns({"NYISO", "NYCA", "Total"})
public record WideLoad(Instant hourBeginning, Map<Zone, Double> loadMw) {}
