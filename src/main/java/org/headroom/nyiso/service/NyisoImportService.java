package org.headroom.nyiso.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.service.OfferService;
import org.headroom.market.service.PostedPriceService;
import org.headroom.nyiso.layout.BehindTheMeterHour;
import org.headroom.nyiso.store.BehindTheMeterStore;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.service.ForecastService;
import org.headroom.uncertainty.service.HistoryService;
import org.headroom.uncertainty.service.StoreResult;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores all that an upload of NYISO's files holds, or none of it. */
@Service
public class NyisoImportService {
    private final HistoryService history;
    private final ForecastService forecasts;
    private final PostedPriceService prices;
    private final OfferService offers;
    private final BehindTheMeterStore behindTheMeter;

    NyisoImportService(
            HistoryService history,
            ForecastService forecasts,
            PostedPriceService prices,
            OfferService offers,
            BehindTheMeterStore behindTheMeter) {
        this.behindTheMeter = behindTheMeter;
        this.history = history;
        this.forecasts = forecasts;
        this.prices = prices;
        this.offers = offers;
    }

    @Transactional
    public ImportReceipt store(Upload upload, boolean skipBadFiles) {
        NyisoImport read = new NyisoImport(upload, skipBadFiles, offers.staging(), forecasts.staging());
        List<Warning> warnings = new ArrayList<>(read.warnings);
        Function<StoreResult, Changes> noted = stored -> {
            warnings.addAll(stored.warnings());
            return stored.changes();
        };
        // Every upload takes the stores' locks in this order, so that two cannot wait for each other.
        Changes ofPrices = read.prices.isEmpty() ? null : prices.store(read.prices);
        Changes ofHistory = noted.apply(history.store(read.history, read.historyFindings));
        Changes ofOffers = read.offers.size() == 0 ? null : noted.apply(offers.store(read.offers));
        Changes ofResources = read.resources.rows().isEmpty() ? null : noted.apply(offers.store(read.resources, false));
        Changes ofForecasts = noted.apply(forecasts.store(read.forecasts, read.forecastFindings));
        Changes ofVintages = read.vintages.isEmpty() ? null : noted.apply(forecasts.store(read.vintages));
        behindTheMeter.put(read.behindTheMeter);
        List<Fault> skipped =
                read.badFiles.stream().map(file -> file.faults().get(0)).toList();
        return new ImportReceipt(
                read.files,
                ofHistory,
                ofForecasts,
                ofVintages,
                ofPrices,
                ofOffers,
                ofResources,
                skipped.isEmpty() ? null : skipped,
                warnings);
    }

    public List<BehindTheMeterHour> behindTheMeter(Period hours) {
        return behindTheMeter.find(hours);
    }
}
