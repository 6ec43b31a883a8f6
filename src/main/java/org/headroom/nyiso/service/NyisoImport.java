package org.headroom.nyiso.service;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.offer.ResourceBatch;
import org.headroom.market.posted.PostedBatch;
import org.headroom.market.store.OfferStaging;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.BehindTheMeterHour;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Archive;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.Findings;
import org.headroom.uncertainty.store.VintageStaging;

/** The files of one upload, read and checked but not yet stored. */
final class NyisoImport {
    final HistoryBatch history = new HistoryBatch();
    final ForecastBatch forecasts = new ForecastBatch();
    final List<Finding> historyFindings = new ArrayList<>();
    final List<Finding> forecastFindings = new ArrayList<>();
    final PostedBatch prices = new PostedBatch();
    final ResourceBatch resources = new ResourceBatch();
    final List<BehindTheMeterHour> behindTheMeter = new ArrayList<>();
    final OfferStaging offers;
    final VintageStaging vintages;
    final List<ImportedFile> files = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    final List<ProblemException> badFiles;

    /** Whether a file failed part way into the batches, which then cannot be stored without it. */
    private boolean partlyAdded;

    NyisoImport(Upload upload, boolean skipBadFiles, OfferStaging offers, VintageStaging vintages) {
        this.offers = offers;
        this.vintages = vintages;
        badFiles = Archive.forEachFile(upload, this::read);
        if (!badFiles.isEmpty() && (!skipBadFiles || partlyAdded || files.isEmpty())) {
            throw ProblemException.ofFiles(badFiles);
        } else if (files.isEmpty()) {
            throw new ProblemException(
                    ProblemType.INVALID, "The zip holds no files. Send NYISO's load, price or bid files.");
        }
        List<Finding> ofHistory = history.screen();
        List<Finding> ofForecasts = forecasts.screen();
        historyFindings.addAll(ofHistory);
        forecastFindings.addAll(ofForecasts);
        Findings.warnings(
                        Stream.concat(ofHistory.stream(), ofForecasts.stream()).toList())
                .forEach(warning ->
                        warnings.add(warning.withDetail("Between the files of this upload, " + warning.detail())));
        Warning.naming(
                        NyisoWarningCode.FILES_SKIPPED,
                        "file(s) cannot be read, and nothing of them was stored",
                        badFiles.stream()
                                .map(file -> requireNonNull(file.faults().get(0).file()))
                                .toList())
                .ifPresent(warning -> warnings.add(0, warning));
    }

    private void read(Upload upload) {
        long offersBefore = offers.size();
        FileReading file;
        try {
            file = FileReading.of(upload, offers::add);
        } catch (ProblemException problem) {
            offers.keepFirst(offersBefore);
            throw problem;
        }
        try {
            add(file);
        } catch (InvalidValueException refusal) {
            partlyAdded = true;
            throw new ProblemException(ProblemType.INVALID, refusal.detail());
        }
    }

    private void add(FileReading file) {
        FileContent content = file.content();
        content.history().entries().values().forEach(history::add);
        content.forecasts().dayAhead().values().forEach(hour -> forecasts.add(DaysAhead.ONE, hour));
        vintages.add(content.forecasts());
        content.prices().forEach(prices::add);
        content.resources().forEach(resources::add);
        behindTheMeter.addAll(content.behindTheMeter());
        historyFindings.addAll(file.historyFindings());
        forecastFindings.addAll(file.forecastFindings());
        // Each is kept until the end, like the hours that it stands in for.
        HourlyTable.requireRoomFor(Math.max(behindTheMeter.size(), historyFindings.size() + forecastFindings.size()));
        files.add(file.summary());
        warnings.addAll(file.warnings());
    }
}
