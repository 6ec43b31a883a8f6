package org.headroom.market.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.NyisoFile;
import org.headroom.grid.Warning;
import org.headroom.market.posted.PostedBatch;
import org.headroom.market.posted.PriceFileReader;
import org.headroom.market.posted.PriceLayout;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Archive;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.nyiso.LoadFile;
import org.headroom.uncertainty.service.LoadImport;
import org.jspecify.annotations.Nullable;

/** The load and price files of one upload, read and checked but not yet stored. */
public final class NyisoImport {
    /**
     * What was read from one file.
     *
     * @param name The file's name, where it had one.
     * @param kind Which of NYISO's files it is, going by its columns.
     * @param rows The rows that it holds.
     * @param hours The hours that got a statewide forecast or actual, or that have prices.
     * @param firstHour The beginning of the first such hour.
     * @param lastHour The beginning of the last such hour.
     * @param intervals In a file of prices, the intervals that it holds.
     */
    public record ImportedFile(
            @Nullable String name,
            NyisoFile kind,
            int rows,
            int hours,
            @Nullable Instant firstHour,
            @Nullable Instant lastHour,
            @Nullable Integer intervals) {}

    private final LoadImport load = new LoadImport();
    private final PostedBatch prices = new PostedBatch();
    private final List<ImportedFile> files = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    private NyisoImport() {}

    public static NyisoImport read(Upload upload) {
        NyisoImport all = new NyisoImport();
        Archive.forEachFile(upload, file -> {
            try {
                all.readFile(file.inNyisoNotation());
            } catch (InvalidValueException refusal) {
                throw new ProblemException(ProblemType.INVALID, refusal.detail());
            }
        });
        if (all.files.isEmpty()) {
            throw new ProblemException(
                    ProblemType.INVALID, "The zip holds no files. Send NYISO's load or price files.");
        }
        return all;
    }

    private void readFile(Upload file) {
        if (!readLoad(file) && PriceLayout.ALL.stream().noneMatch(layout -> readPrices(file, layout))) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    "This is not one of NYISO's load files or price files. Send isolf (Time Stamp, eleven zones, NYISO), palIntegrated (Time Stamp, Time Zone,"
                            + " Name, PTID, Integrated Load), pal (the same with Load), or damasp, rtasp or a custom report of ancillary"
                            + " service prices with a row for each zone, and nothing else in a zip.");
        }
    }

    private boolean readLoad(Upload file) {
        Optional<LoadImport.Read> found = load.read(file);
        found.ifPresent(read -> {
            LoadFile content = read.content();
            note(
                    file,
                    content.kind(),
                    read.reading(),
                    content.history().stream()
                            .map(entry -> entry.values().hourBeginning())
                            .toList(),
                    null,
                    content.warnings());
        });
        return found.isPresent();
    }

    private <T extends Record> boolean readPrices(Upload file, PriceLayout<T> layout) {
        Table<T> table = new Table<>(file, layout.line());
        if (!table.hasRequiredColumns()) {
            return false;
        }
        PriceFileReader reader = new PriceFileReader(layout);
        Table.Reading reading = table.forEach(line -> reader.add(layout.quote().apply(line)));
        PriceFileReader.PriceFile content = reader.finish(file.name());
        content.intervals().forEach(prices::add);
        List<Instant> hours = content.intervals().stream()
                .map(interval -> MarketClock.hourOf(interval.end().minusMillis(1)))
                .distinct()
                .toList();
        note(file, layout.kind(), reading, hours, content.intervals().size(), content.warnings());
        return true;
    }

    private void note(
            Upload file,
            NyisoFile kind,
            Table.Reading reading,
            List<Instant> hours,
            @Nullable Integer intervals,
            List<Warning> oddities) {
        files.add(new ImportedFile(
                file.name(),
                kind,
                reading.rows(),
                hours.size(),
                hours.isEmpty() ? null : hours.get(0),
                hours.isEmpty() ? null : hours.get(hours.size() - 1),
                intervals));
        String prefix = file.name() == null ? "" : file.name() + ": ";
        Warning.join(reading.warnings(), oddities)
                .forEach(warning -> warnings.add(new Warning(warning.code(), prefix + warning.detail())));
    }

    LoadImport load() {
        return load;
    }

    PostedBatch prices() {
        return prices;
    }

    List<ImportedFile> files() {
        return files;
    }

    List<Warning> warnings() {
        return warnings;
    }
}
