package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.HourTally;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryHour;
import org.jspecify.annotations.Nullable;

/** Reads {@code isolf}. Of its six days only the first is the day-ahead forecast, and the others are never used. */
public final class Isolf implements Layout<Isolf.Line> {
    private static final int USUAL_DAYS = 6;
    private static final int MAX_DAYS = 7;

    /** Eleven zones, each rounded to a whole MW. */
    private static final double ROUNDING_MW = 6;

    /** A line of the file, under NYISO's headings. */
    public record Line(
            Instant timeStamp,
            @Nullable Double west,
            @Nullable Double genese,
            @Nullable Double centrl,
            @Nullable Double north,
            @Nullable Double mhkVl,
            @Nullable Double capitl,
            @Nullable Double hudVl,
            @Nullable Double millwd,
            @Nullable Double dunwod,
            @Nullable Double nyc,
            @Nullable Double longil,
            @Nullable Double nyiso) {

        @Nullable
        Double mw(Zone zone) {
            return switch (zone) {
                case A -> west;
                case B -> genese;
                case C -> centrl;
                case D -> north;
                case E -> mhkVl;
                case F -> capitl;
                case G -> hudVl;
                case H -> millwd;
                case I -> dunwod;
                case J -> nyc;
                case K -> longil;
            };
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
        NavigableMap<Instant, Line> lines = new TreeMap<>();
        return new LayoutReader<>(line -> add(line, lines), () -> finish(lines, content));
    }

    private static void add(Line line, Map<Instant, Line> lines) {
        MarketClock.requireHourBeginning("timeStamp", line.timeStamp());
        Zone.ALL.forEach(zone -> Quantities.requireMw(zone.alias(), line.mw(zone)));
        Line earlier = lines.putIfAbsent(line.timeStamp(), line);
        if (earlier != null && !earlier.equals(line)) {
            throw new InvalidValueException(
                    "timeStamp",
                    "This hour comes twice with different loads. Send files one by one or in a zip, not joined together.");
        }
    }

    private static NyisoFile finish(NavigableMap<Instant, Line> lines, FileContent content) {
        List<LocalDate> days =
                lines.keySet().stream().map(MarketClock::dayOf).distinct().toList();
        LocalDate day = days.get(0);
        if (days.size() > MAX_DAYS || !days.get(days.size() - 1).equals(day.plusDays(days.size() - 1L))) {
            throw new InvalidValueException(
                    "",
                    "An isolf file holds about six days in a row, and this does not. Send files one by one or, if its dates are day first, add dateOrder=DMY.");
        }
        boolean mayBeCut = !NyisoFile.ISOLF.isConfirmedBy(content.name(), day) && days.size() < USUAL_DAYS;

        HourTally incomplete = new HourTally();
        HourTally unbalanced = new HourTally();
        for (Instant hour : Period.ofDay(day).hours()) {
            Line line = lines.get(hour);
            List<ZonalForecast> zones = line == null ? List.of() : zonesOf(line);
            zones.forEach(content::add);
            if (line == null || zones.size() < Zone.ALL.size()) {
                incomplete.add(hour);
                continue;
            }
            double statewideMw = Quantities.round(
                    zones.stream().mapToDouble(ZonalForecast::forecastMw).sum());
            content.add(new HistoryEntry(HistoryHour.ofLoadForecast(hour, statewideMw), false));
            if (line.nyiso() != null && Math.abs(line.nyiso() - statewideMw) > ROUNDING_MW) {
                unbalanced.add(hour);
            }
        }
        Warning shortFile = new Warning(
                "SHORT_FILE",
                "It has under six days, and " + day
                        + " was taken as the day-ahead one. If earlier days were cut, post that day's own file.");
        Stream.of(
                        Optional.of(shortFile).filter(warning -> mayBeCut),
                        incomplete.warning(
                                "INCOMPLETE_HOURS",
                                "A zone's forecast is missing, so there is no statewide forecast, in %s."),
                        unbalanced.warning(
                                "TOTAL_DIFFERS",
                                "The NYISO column is not the sum of the zones in %s. The sum was used."))
                .flatMap(Optional::stream)
                .forEach(content::warn);
        return NyisoFile.ISOLF;
    }

    private static List<ZonalForecast> zonesOf(Line line) {
        List<ZonalForecast> forecasts = new ArrayList<>();
        for (Zone zone : Zone.ALL) {
            Double mw = line.mw(zone);
            if (mw != null) {
                forecasts.add(new ZonalForecast(line.timeStamp(), zone, Component.NET_LOAD, mw, null));
            }
        }
        return forecasts;
    }
}
