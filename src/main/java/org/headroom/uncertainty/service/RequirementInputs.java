package org.headroom.uncertainty.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.headroom.grid.Period;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.requirement.ScreenedDay;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.headroom.uncertainty.store.ForecastStore;
import org.headroom.uncertainty.store.RevisionLog.Stamp;
import org.headroom.uncertainty.store.StatisticsStore;
import org.springframework.stereotype.Service;

/** Forecasts and statistics as of a revision. Those never change, so recent ones are kept for the dashboards that read the same few days. */
@Service
class RequirementInputs {

    /** A longer period is read in one query, and would only push those days out. */
    private static final int MOST_DAYS_KEPT_FROM_ONE_READ = 3;

    private record DayAt(LocalDate day, Stamp stamp) {}

    private record YearAt(int year, Stamp stamp) {}

    private final Cache<DayAt, ScreenedDay> days =
            Caffeine.newBuilder().maximumSize(64).build();
    private final Cache<YearAt, Optional<StatisticsVersion>> years =
            Caffeine.newBuilder().maximumSize(16).build();
    private final ForecastStore forecasts;
    private final StatisticsStore statistics;

    RequirementInputs(ForecastStore forecasts, StatisticsStore statistics) {
        this.forecasts = forecasts;
        this.statistics = statistics;
    }

    /** For the days that the period touches. */
    Function<LocalDate, ScreenedDay> forecasts(Period period, Stamp stamp) {
        if (period.wholeDays().split(1).size() > MOST_DAYS_KEPT_FROM_ONE_READ) {
            HourlyTable<ComponentForecast> table = forecasts.find(period.wholeDays(), stamp.revision());
            return day -> new ScreenedDay(day, table);
        }
        return day -> forecasts(day, stamp);
    }

    ScreenedDay forecasts(LocalDate day, Stamp stamp) {
        return kept(
                days,
                new DayAt(day, stamp),
                () -> new ScreenedDay(day, forecasts.find(Period.ofDay(day), stamp.revision())));
    }

    Optional<StatisticsVersion> statistics(int year, Stamp stamp) {
        return kept(years, new YearAt(year, stamp), () -> statistics.latest(year, stamp.revision()));
    }

    /** With Cache.get, the requests that waited for a load could hold all the connections that it needs. */
    private static <K, V> V kept(Cache<K, V> cache, K key, Supplier<V> load) {
        V value = cache.getIfPresent(key);
        if (value == null) {
            value = load.get();
            cache.put(key, value);
        }
        return value;
    }
}
