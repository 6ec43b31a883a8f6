package org.headroom.nyiso.service;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.offer.ResourceBatch;
import org.headroom.market.posted.PostedBatch;
import org.headroom.market.store.OfferStaging;
import org.headroom.nyiso.bid.GenBids;
import org.headroom.nyiso.bid.UcData;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.OddRows;
import org.headroom.nyiso.layout.Oddity;
import org.headroom.nyiso.load.Isolf;
import org.headroom.nyiso.load.Pal;
import org.headroom.nyiso.load.PalIntegrated;
import org.headroom.nyiso.price.Damasp;
import org.headroom.nyiso.price.DayAheadReport;
import org.headroom.nyiso.price.RealTimeReport;
import org.headroom.nyiso.price.Rtasp;
import org.headroom.nyiso.price.ZonalLbmp;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Archive;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.TableFile;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.history.HistoryBatch;

/** The files of one upload, read and checked but not yet stored. */
final class NyisoImport {
    /** The first that fits is used. An rtasp file has every column of a damasp file, so it comes before. */
    private static final List<Layout<?>> LAYOUTS = List.of(
            new Isolf(),
            new PalIntegrated(),
            new Pal(),
            new Rtasp(),
            new Damasp(),
            new DayAheadReport(),
            new RealTimeReport(),
            new ZonalLbmp(),
            new GenBids(),
            new UcData());

    final HistoryBatch history = new HistoryBatch();
    final ForecastBatch forecasts = new ForecastBatch();
    final PostedBatch prices = new PostedBatch();
    final ResourceBatch resources = new ResourceBatch();
    final OfferStaging offers;
    final List<ImportedFile> files = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();

    NyisoImport(Upload upload, OfferStaging offers) {
        this.offers = offers;
        Archive.forEachFile(upload, file -> {
            try {
                read(file);
            } catch (InvalidValueException refusal) {
                throw new ProblemException(ProblemType.INVALID, refusal.detail());
            }
        });
        if (files.isEmpty()) {
            throw new ProblemException(
                    ProblemType.INVALID, "The zip holds no files. Send NYISO's load, price or bid files.");
        }
    }

    private void read(Upload upload) {
        TableFile file = new TableFile(upload);
        Layout<?> layout = LAYOUTS.stream()
                .filter(candidate -> file.hasColumnsOf(candidate.line(), candidate.needsEveryColumn()))
                .findFirst()
                .orElseThrow(
                        () -> new ProblemException(
                                ProblemType.INVALID,
                                "This is not one of NYISO's load files, price files or bid files. Send isolf (Time Stamp, eleven zones, NYISO), palIntegrated (Time Stamp, Time Zone,"
                                        + " Name, PTID, Integrated Load), pal (the same with Load), damasp, rtasp or a custom report of ancillary"
                                        + " service prices with a row for each zone, damlbmp_zone, realtime_zone, genbids or ucdata, and nothing else in a zip."));
        read(upload, file, layout);
    }

    private <L extends Record> void read(Upload upload, TableFile file, Layout<L> layout) {
        FileContent content = new FileContent(upload.name(), offers::add);
        LayoutReader<L> reader = layout.reader(content);
        Table.Reading reading = new Table<>(
                        upload.inNyisoNotation(layout.timeZone(upload.notation().timeZone())),
                        layout.line(),
                        () -> file)
                .forEach(reader.add(), fault -> {
                    content.count(Oddity.UNREADABLE, fault::describe);
                    return layout.skipsUnreadableRows();
                });
        reportUnreadableRows(reading.rows(), content);
        files.add(ImportedFile.of(reader.finish().get(), reading.rows(), content));
        content.history().forEach(history::add);
        content.forecasts().forEach(forecasts::add);
        content.prices().forEach(prices::add);
        content.resources().forEach(resources::add);
        String prefix = upload.name() == null ? "" : upload.name() + ": ";
        Warning.join(reading.warnings(), content.warnings())
                .forEach(warning -> warnings.add(new Warning(warning.code(), prefix + warning.detail())));
    }

    private static void reportUnreadableRows(int rows, FileContent content) {
        OddRows unreadable = content.oddRows().get(Oddity.UNREADABLE);
        if (unreadable != null && unreadable.rows() == rows) {
            throw new ProblemException(
                    ProblemType.INVALID, "None of the rows can be read. The first is " + unreadable.example());
        } else if (unreadable != null) {
            content.warn(new Warning(
                    "ROWS_LEFT_OUT",
                    "%s row(s) cannot be read, and were left out. The first is %s"
                            .formatted(unreadable.rows(), unreadable.example())));
        }
    }
}
