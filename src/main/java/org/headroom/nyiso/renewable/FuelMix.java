package org.headroom.nyiso.renewable;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.nyiso.layout.ClockTimes;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.history.Readings;
import org.headroom.uncertainty.history.ZonalHistory;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.jspecify.annotations.Nullable;

/** {@code rtfuelmix}: output by fuel, about every five minutes. Only wind is read, as land wind. Solar has no category of its own. */
public final class FuelMix implements Layout<FuelMix.Line> {

    public record Line(
            LocalDateTime timeStamp,
            @Nullable EasternTime timeZone,
            String fuelCategory,
            @Heading({"Gen MW", "Gen MWh"}) @Nullable Double mw) {}

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        ClockTimes times = new ClockTimes(content);
        Readings wind = new Readings(Component.LAND_WIND, null, true, true);
        // A stamp ends its interval, so the one at midnight is of the day before.
        NavigableSet<LocalDate> days = new TreeSet<>();
        return new LayoutReader<>(
                line -> {
                    if (line.fuelCategory.equalsIgnoreCase("Wind") && line.mw != null) {
                        times.place("timeStamp", line.timeStamp, line.timeZone, line.fuelCategory)
                                .ifPresent(time -> {
                                    wind.add(time, requireNonNull(line.mw));
                                    days.add(MarketClock.dayOf(time.minusMillis(1)));
                                });
                    }
                },
                () -> finish(wind, days, content));
    }

    private static NyisoFile finish(Readings wind, NavigableSet<LocalDate> days, FileContent content) {
        if (days.isEmpty()) {
            throw new InvalidValueException(
                    "", "The fuel mix has no Wind, which is all that is read from it. Send the file whole.");
        }
        String field = HistoryField.ACTUAL_MW.fieldName();
        wind.findings(field)
                .forEach(finding -> content.warn(
                        finding.fault(),
                        finding.fault().describe("A wind reading") + " in %s. Such readings are left out.",
                        finding.key().hour()));
        for (Instant hour :
                days.stream().flatMap(day -> Period.ofDay(day).hours().stream()).toList()) {
            ComponentHour key = new ComponentHour(hour, Component.LAND_WIND);
            Double mw = wind.averageMw(hour);
            if (mw == null) {
                content.history().note(new Finding(key, field, null, DataFault.INCOMPLETE_HOURS, null));
            } else {
                content.history()
                        .add(new HistoryEntry(
                                HistoryHour.none(key).with(HistoryField.ACTUAL_MW, Quantities.round(mw)),
                                ZonalHistory.NONE,
                                true));
            }
        }
        return NyisoFile.RTFUELMIX;
    }
}
