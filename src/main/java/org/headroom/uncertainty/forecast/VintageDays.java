package org.headroom.uncertainty.forecast;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Period;
import org.headroom.uncertainty.DaysByYear;

/** Earlier vintages of the forecast by market day, read a year at a time as they are needed. It is for one thread. */
public final class VintageDays {
    /** Gives one vintage's forecasts for a period, in time order. */
    @FunctionalInterface
    public interface Reader {
        Collection<ComponentForecast> read(DaysAhead vintage, Period period);
    }

    private final Reader reader;
    private final Map<DaysAhead, DaysByYear<RegionalForecast>> vintages = new HashMap<>();

    public VintageDays(Reader reader) {
        this.reader = reader;
    }

    public List<RegionalForecast> on(LocalDate day, DaysAhead vintage) {
        return vintages.computeIfAbsent(
                        vintage,
                        first -> new DaysByYear<>(
                                year -> reader.read(vintage, year).stream().map(RegionalForecast::of),
                                forecast -> forecast.key().hour()))
                .on(day);
    }
}
