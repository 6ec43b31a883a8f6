package org.headroom.uncertainty.nyiso;

import java.util.List;
import org.headroom.grid.NyisoFile;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryEntry;

/** What one of NYISO's load files turned out to hold. */
public record LoadFile(
        NyisoFile kind, List<HistoryEntry> history, List<ZonalForecast> forecasts, List<Warning> warnings) {}
