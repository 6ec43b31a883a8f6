package org.headroom.uncertainty.service;

import java.util.Optional;
import org.headroom.platform.table.Table;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.nyiso.ActualLoadReader;
import org.headroom.uncertainty.nyiso.LoadFile;
import org.headroom.uncertainty.nyiso.LoadForecastReader;

/** NYISO's load files from one upload, read and checked but not yet stored. */
public final class LoadImport {
    /** One file's content, and what reading it found. */
    public record Read(Table.Reading reading, LoadFile content) {}

    private final HistoryBatch history = new HistoryBatch();
    private final ForecastBatch forecasts = new ForecastBatch();

    /** Takes the file in, if its columns are those of a load file. */
    public Optional<Read> read(Upload file) {
        Table<LoadForecastReader.Line> isolf = new Table<>(file, LoadForecastReader.Line.class);
        Table<ActualLoadReader.HourlyLine> palIntegrated = new Table<>(file, ActualLoadReader.HourlyLine.class);
        Table<ActualLoadReader.SampledLine> pal = new Table<>(file, ActualLoadReader.SampledLine.class);
        LoadForecastReader forecast = new LoadForecastReader();
        ActualLoadReader actual = new ActualLoadReader();
        if (isolf.hasAllColumns()) {
            return take(isolf.forEach(forecast::add), forecast.finish(file.name()));
        } else if (palIntegrated.hasAllColumns()) {
            return take(palIntegrated.forEach(actual::add), actual.finish(file.name()));
        } else if (pal.hasAllColumns()) {
            return take(pal.forEach(actual::add), actual.finish(file.name()));
        }
        return Optional.empty();
    }

    private Optional<Read> take(Table.Reading reading, LoadFile content) {
        content.history().forEach(history::add);
        content.forecasts().forEach(forecasts::add);
        return Optional.of(new Read(reading, content));
    }

    public HistoryBatch history() {
        return history;
    }

    public ForecastBatch forecasts() {
        return forecasts;
    }
}
