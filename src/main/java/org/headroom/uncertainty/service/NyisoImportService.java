package org.headroom.uncertainty.service;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Changes;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores an import's history and forecasts together, or not at all. */
@Service
public class NyisoImportService {
    /**
     * What an import read and stored.
     *
     * @param files Each file that was read.
     * @param history What happened to the statewide history, in hours.
     * @param forecasts What happened to the zonal forecasts, in rows of one hour and zone.
     * @param warnings Hours that were left out, and other oddities.
     */
    public record ImportReceipt(
            List<NyisoImport.ImportedFile> files, Changes history, Changes forecasts, List<Warning> warnings) {}

    private final HistoryService history;
    private final ForecastService forecasts;

    NyisoImportService(HistoryService history, ForecastService forecasts) {
        this.history = history;
        this.forecasts = forecasts;
    }

    @Transactional
    public ImportReceipt store(NyisoImport read) {
        Changes ofHistory = history.store(read.history()).changes();
        // Last, because publishing a revision holds readers up until the commit.
        Changes ofForecasts = forecasts.store(read.forecasts()).changes();
        return new ImportReceipt(read.files(), ofHistory, ofForecasts, read.warnings());
    }
}
