package org.headroom.market.service;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.service.ForecastService;
import org.headroom.uncertainty.service.HistoryService;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores an import's prices, history and forecasts together, or not at all. */
@Service
public class NyisoImportService {
    /**
     * What an import read and stored.
     *
     * @param files Each file that was read.
     * @param history What happened to the statewide history, in hours.
     * @param forecasts What happened to the zonal forecasts, in rows of one hour and zone.
     * @param prices What happened to the posted prices, in intervals. Absent if there were none.
     * @param warnings Hours that were left out, intervals that break the cascade, and other oddities.
     */
    public record ImportReceipt(
            List<NyisoImport.ImportedFile> files,
            Changes history,
            Changes forecasts,
            @Nullable Changes prices,
            List<Warning> warnings) {}

    private final HistoryService history;
    private final ForecastService forecasts;
    private final PostedPriceService prices;

    NyisoImportService(HistoryService history, ForecastService forecasts, PostedPriceService prices) {
        this.history = history;
        this.forecasts = forecasts;
        this.prices = prices;
    }

    @Transactional
    public ImportReceipt store(NyisoImport read) {
        Changes ofPrices = read.prices().isEmpty() ? null : prices.store(read.prices());
        Changes ofHistory = history.store(read.load().history()).changes();
        // Last, because publishing a revision holds readers up until the commit.
        Changes ofForecasts = forecasts.store(read.load().forecasts()).changes();
        return new ImportReceipt(read.files(), ofHistory, ofForecasts, ofPrices, read.warnings());
    }
}
