package org.headroom.uncertainty.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Archive;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.nyiso.ActualLoadReader;
import org.headroom.uncertainty.nyiso.LoadFile;
import org.headroom.uncertainty.nyiso.LoadForecastReader;
import org.jspecify.annotations.Nullable;

/** The files of one upload, read and checked but not yet stored. */
public final class NyisoImport {
    /**
     * What was read from one file.
     *
     * @param name The file's name, where it had one.
     * @param kind Which of NYISO's files it is, going by its columns.
     * @param rows The rows that it holds.
     * @param hours The hours that got a statewide value: a day-ahead forecast from ISOLF, an actual from the others.
     * @param firstHour The beginning of the first such hour.
     * @param lastHour The beginning of the last such hour.
     */
    public record ImportedFile(
            @Nullable String name,
            LoadFile.Kind kind,
            int rows,
            int hours,
            @Nullable Instant firstHour,
            @Nullable Instant lastHour) {}

    private final HistoryBatch history = new HistoryBatch();
    private final ForecastBatch forecasts = new ForecastBatch();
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
                    ProblemType.INVALID, "The zip holds no files. Send isolf, palIntegrated or pal files.");
        }
        return all;
    }

    private void readFile(Upload file) {
        Table<LoadForecastReader.Line> isolf = new Table<>(file, LoadForecastReader.Line.class);
        Table<ActualLoadReader.HourlyLine> palIntegrated = new Table<>(file, ActualLoadReader.HourlyLine.class);
        Table<ActualLoadReader.SampledLine> pal = new Table<>(file, ActualLoadReader.SampledLine.class);
        LoadForecastReader forecast = new LoadForecastReader();
        ActualLoadReader actual = new ActualLoadReader();
        if (isolf.hasAllColumns()) {
            take(file, isolf.forEach(forecast::add), forecast.finish(file.name()));
        } else if (palIntegrated.hasAllColumns()) {
            take(file, palIntegrated.forEach(actual::add), actual.finish(file.name()));
        } else if (pal.hasAllColumns()) {
            take(file, pal.forEach(actual::add), actual.finish(file.name()));
        } else {
            throw new ProblemException(
                    ProblemType.INVALID,
                    "This is not one of NYISO's load files. Send isolf (Time Stamp, eleven zones, NYISO), palIntegrated (Time Stamp, Time Zone,"
                            + " Name, PTID, Integrated Load) or pal (the same with Load), and nothing else in a zip.");
        }
    }

    private void take(Upload file, Table.Reading reading, LoadFile content) {
        content.history().forEach(history::add);
        content.forecasts().forEach(forecasts::add);
        List<Instant> hours = content.history().stream()
                .map(entry -> entry.values().hourBeginning())
                .toList();
        files.add(new ImportedFile(
                file.name(),
                content.kind(),
                reading.rows(),
                hours.size(),
                hours.isEmpty() ? null : hours.get(0),
                hours.isEmpty() ? null : hours.get(hours.size() - 1)));
        String prefix = file.name() == null ? "" : file.name() + ": ";
        content.warnings().forEach(warning -> warnings.add(new Warning(warning.code(), prefix + warning.detail())));
    }

    HistoryBatch history() {
        return history;
    }

    ForecastBatch forecasts() {
        return forecasts;
    }

    List<ImportedFile> files() {
        return files;
    }

    List<Warning> warnings() {
        return warnings;
    }
}
