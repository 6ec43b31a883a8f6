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

/** Forecasts and statistics as of a revision. Recent ones are cached for the dashboards that read the same few days. */
@Service
class RequirementInputs {

    /** A longer period is read in one query, and would only push those days out. */
    private static final int MAX_DAYS_CACHED_FROM_ONE_READ = 3;

    /**
     * A revision to read as of.
     *
     * @param newest the last change of all, since removing the examples changes even past revisions
     */
    record Snapshot(Stamp stamp, Stamp newest) {
        long revision() {
            return stamp.revision();
        }
    }

    private record DayAt(LocalDate day, Snapshot snapshot) {}

    private record YearAt(int year, Snapshot snapshot) {}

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
    Function<LocalDate, ScreenedDay> forecasts(Period period, Snapshot snapshot) {
        if (period.wholeDays().split(1).size() > MAX_DAYS_CACHED_FROM_ONE_READ) {
            HourlyTable<ComponentForecast> table = forecasts.find(period.wholeDays(), snapshot.revision());
            return day -> new ScreenedDay(day, table);
        }
        return day -> forecasts(day, snapshot);
    }

    ScreenedDay forecasts(LocalDate day, Snapshot snapshot) {
        return cached(
                days,
                new DayAt(day, snapshot),
                () -> new ScreenedDay(day, forecasts.find(Period.ofDay(day), snapshot.revision())));
    }

    Optional<StatisticsVersion> statistics(int year, Snapshot snapshot) {
        return cached(years, new YearAt(year, snapshot), () -> statistics.latest(year, snapshot.revision()));
    }

    /** With Cache.get, the requests that waited for a load could hold all the connections that it needs. */
    private static <K, V> V cached(Cache<K, V> cache, K key, Supplier<V> load) {
        V value = cache.getIfPresent(key);
        if (value == null) {
            value = load.get();
            cache.put(key, value);
        }
        return value;
    }
}
