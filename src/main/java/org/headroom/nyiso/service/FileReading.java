package org.headroom.nyiso.service;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.offer.Offer;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.bid.GenBids;
import org.headroom.nyiso.bid.UcData;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.nyiso.layout.OddRows;
import org.headroom.nyiso.layout.RowIssue;
import org.headroom.nyiso.load.ActualLoadReport;
import org.headroom.nyiso.load.Eia930Balance;
import org.headroom.nyiso.load.EiaDemand;
import org.headroom.nyiso.load.GridstatusLoad;
import org.headroom.nyiso.load.GridstatusLoadForecast;
import org.headroom.nyiso.load.GridstatusZonalLoad;
import org.headroom.nyiso.load.Isolf;
import org.headroom.nyiso.load.LoadForecastReport;
import org.headroom.nyiso.load.Pal;
import org.headroom.nyiso.load.PalIntegrated;
import org.headroom.nyiso.price.Damasp;
import org.headroom.nyiso.price.DayAheadReport;
import org.headroom.nyiso.price.EastWestPrices;
import org.headroom.nyiso.price.GridstatusPrices;
import org.headroom.nyiso.price.RealTimeReport;
import org.headroom.nyiso.price.Rtasp;
import org.headroom.nyiso.price.ZonalLbmp;
import org.headroom.nyiso.renewable.BehindTheMeterSolar;
import org.headroom.nyiso.renewable.FuelMix;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.TableFile;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.Findings;

/** One file of an upload, read by the layout that fits it and screened by the data-quality rules. */
record FileReading(
        ImportedFile summary,
        FileContent content,
        List<Finding> historyFindings,
        List<Finding> forecastFindings,
        List<Warning> warnings) {
    /** The first that fits is used. An rtasp file has every column of a damasp file, and so on, so the one with more comes first. */
    private static final List<Layout<?>> LAYOUTS = List.of(
            new Isolf(),
            new PalIntegrated(),
            new Pal(),
            new Rtasp(),
            new Damasp(),
            new DayAheadReport(),
            new RealTimeReport(),
            new EastWestPrices(),
            new ZonalLbmp(),
            new GenBids(),
            new UcData(),
            new LoadForecastReport(),
            new ActualLoadReport(),
            new FuelMix(),
            new BehindTheMeterSolar(),
            new GridstatusLoadForecast(),
            new GridstatusLoad(),
            new GridstatusZonalLoad(),
            new GridstatusPrices(),
            new EiaDemand(),
            new Eia930Balance());

    static FileReading of(Upload upload, Consumer<Offer> offers) {
        TableFile file = new TableFile(upload);
        Layout<?> layout = firstLayout(it -> file.hasColumnsOf(it.line(), it.needsEveryColumn()))
                .or(() -> firstLayout(it -> file.nearlyHasColumnsOf(it.line(), it.needsEveryColumn())))
                .orElseThrow(() -> new ProblemException(
                        ProblemType.INVALID,
                        "This is not one of NYISO's load files, price files or bid files, going by its columns. Send isolf, palIntegrated, pal, rtfuelmix, damasp, rtasp,"
                                + " damlbmp_zone, realtime_zone, genbids or ucdata as published, a custom report of load or ancillary service prices, a gridstatus frame of"
                                + " those, or EIA-930 demand. Your own tables go to /history, /forecasts or /offers."));
        try {
            return of(
                    upload,
                    layout.skipsUnreadableRows() ? new TableFile(upload, true) : file,
                    layout,
                    new FileContent(upload.name(), offers));
        } catch (InvalidValueException refusal) {
            throw new ProblemException(ProblemType.INVALID, refusal.detail());
        }
    }

    private static Optional<Layout<?>> firstLayout(Predicate<Layout<?>> fits) {
        return LAYOUTS.stream().filter(fits).findFirst();
    }

    private static <L extends Record> FileReading of(
            Upload upload, TableFile file, Layout<L> layout, FileContent content) {
        LayoutReader<L> reader = layout.reader(content);

        Upload inItsNotation =
                upload.inNyisoNotation(layout.timeZone(upload.notation().timeZone()), layout.hasDecimalPoints());
        Table.Reading reading = new Table<>(inItsNotation, layout.line(), file)
                .forEach(
                        reader.add(),
                        layout.skipsUnreadableRows() ? Table.SkippedRows.ANY_ROW : Table.SkippedRows.INCOMPLETE_ROWS,
                        fault -> content.count(RowIssue.UNREADABLE, fault::describe));
        reportRowsLeftOut(reading.rows(), layout, content);
        NyisoFile kind = reader.finish().get();
        List<Finding> ofHistory = content.history().screen();
        List<Finding> ofForecasts = content.forecasts().screen();
        String prefix = upload.name() == null ? "" : upload.name() + ": ";
        List<Warning> warnings = Stream.of(
                        reading.warnings(),
                        content.warnings(),
                        Findings.warnings(Stream.concat(ofHistory.stream(), ofForecasts.stream())
                                .toList()))
                .flatMap(List::stream)
                .map(warning -> warning.withDetail(prefix + warning.detail()))
                .toList();
        return new FileReading(
                ImportedFile.of(kind, reading.rows(), content), content, ofHistory, ofForecasts, warnings);
    }

    /** Where most rows are incomplete, the fault is in how the file was saved. */
    private static void reportRowsLeftOut(int rows, Layout<?> layout, FileContent content) {
        OddRows unreadable = content.oddRows().get(RowIssue.UNREADABLE);
        if (unreadable != null && unreadable.rows() > (layout.skipsUnreadableRows() ? rows - 1 : rows / 2)) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    "%s of the rows can be read. The first that cannot is %s"
                            .formatted(unreadable.rows() == rows ? "None" : "Few", unreadable.example()));
        }
        Stream.of(unreadable, content.oddRows().get(RowIssue.NO_SUCH_TIME))
                .filter(Objects::nonNull)
                .forEach(odd -> content.warn(new Warning(
                        NyisoWarningCode.ROWS_LEFT_OUT,
                        "%s row(s) were left out. %s The first is %s"
                                .formatted(odd.rows(), odd.detail(), odd.example()))));
    }
}
