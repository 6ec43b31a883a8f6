package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** {@code isolf}: six days of forecast load, with a column for each zone. The first day is day-ahead, and the others are earlier vintages. */
public final class Isolf implements Layout<Isolf.Line> {
    private static final int USUAL_DAYS = 6;
    private static final int MAX_DAYS = 7;
    private static final int MAX_ROWS = 1_000;
    private static final int DOUBLED_HOURS_OF_JOINED_FILES = 20;

    public record Line(
            Instant timeStamp,
            Map<Zone, Double> loadMw,
            @Nullable Double nyiso) {
        public Line {
            MarketClock.requireHourBeginning("timeStamp", timeStamp);
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public boolean needsEveryColumn() {
        return true;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        List<Line> lines = new ArrayList<>();
        return new LayoutReader<>(
                line -> {
                    if (lines.size() == MAX_ROWS) {
                        throw notOneFile();
                    }
                    lines.add(line);
                },
                () -> finish(lines, content));
    }

    private static NyisoFile finish(List<Line> lines, FileContent content) {
        List<LocalDate> days = lines.stream()
                .map(line -> MarketClock.dayOf(line.timeStamp))
                .distinct()
                .sorted()
                .toList();
        LocalDate day = days.get(0);
        long doubledHours = lines.stream().distinct().count()
                - lines.stream().map(Line::timeStamp).distinct().count();
        if (days.size() > MAX_DAYS
                || !days.get(days.size() - 1).equals(day.plusDays(days.size() - 1L))
                || doubledHours >= DOUBLED_HOURS_OF_JOINED_FILES) {
            throw notOneFile();
        }
        if (!NyisoFile.ISOLF.isConfirmedBy(content.name(), day) && days.size() < USUAL_DAYS) {
            content.warn(new Warning(
                    NyisoWarningCode.SHORT_FILE,
                    "It has under six days, and " + day
                            + " was taken as the day-ahead one. If earlier days were cut, post that day's own file."));
        }
        DayAheadLoad load = new DayAheadLoad(content);
        for (Line line : lines) {
            long daysAhead = 1 + ChronoUnit.DAYS.between(day, MarketClock.dayOf(line.timeStamp));
            if (daysAhead == 1) {
                load.add("timeStamp", line.timeStamp, line.loadMw, line.nyiso);
            } else {
                load.addVintage(line.timeStamp, daysAhead, line.loadMw);
            }
        }
        return load.finish(NyisoFile.ISOLF);
    }

    private static InvalidValueException notOneFile() {
        return new InvalidValueException(
                "",
                "An isolf file holds about six days in a row, each once, and this does not. Send files one by one or in a zip, not joined together, or if its dates are day first, add dateOrder=DMY.");
    }
}
