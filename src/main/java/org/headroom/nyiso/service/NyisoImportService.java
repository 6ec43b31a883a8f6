package org.headroom.nyiso.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.headroom.grid.Warning;
import org.headroom.market.service.OfferService;
import org.headroom.market.service.PostedPriceService;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.service.ForecastService;
import org.headroom.uncertainty.service.HistoryService;
import org.headroom.uncertainty.service.Stored;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores all that an upload of NYISO's files holds, or none of it. */
@Service
public class NyisoImportService {
    private final HistoryService history;
    private final ForecastService forecasts;
    private final PostedPriceService prices;
    private final OfferService offers;

    NyisoImportService(
            HistoryService history, ForecastService forecasts, PostedPriceService prices, OfferService offers) {
        this.history = history;
        this.forecasts = forecasts;
        this.prices = prices;
        this.offers = offers;
    }

    @Transactional
    public ImportReceipt store(Upload upload) {
        NyisoImport read = new NyisoImport(upload, offers.staging());
        List<Warning> warnings = new ArrayList<>(read.warnings);
        Function<Stored, Changes> noted = stored -> {
            warnings.addAll(stored.warnings());
            return stored.changes();
        };
        // Every upload takes the stores' locks in this order, so that two cannot wait for each other.
        Changes ofPrices = read.prices.isEmpty() ? null : prices.store(read.prices);
        Changes ofHistory = noted.apply(history.store(read.history));
        Changes ofOffers = read.offers.isEmpty() ? null : noted.apply(offers.store(read.offers));
        Changes ofResources = read.resources.rows().isEmpty() ? null : noted.apply(offers.store(read.resources, false));
        Changes ofForecasts = noted.apply(forecasts.store(read.forecasts));
        return new ImportReceipt(read.files, ofHistory, ofForecasts, ofPrices, ofOffers, ofResources, warnings);
    }
}
