package org.headroom.uncertainty.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Instant;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.store.ForecastStore;
import org.springframework.stereotype.Service;

/** Lets an alert fire while there is still time to post tomorrow's forecast. */
@Service
class ForecastMetrics implements MeterBinder {
    private final ForecastStore forecasts;

    ForecastMetrics(ForecastStore forecasts) {
        this.forecasts = forecasts;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("headroom.forecast.missing.hours", this::missingHours)
                .description("Hours of tomorrow's market day for which some zone has no net load forecast")
                .register(registry);
    }

    private long missingHours() {
        Period tomorrow = Period.ofDay(MarketClock.dayOf(Instant.now()).plusDays(1));
        return tomorrow.hours().size()
                - forecasts.find(tomorrow, Long.MAX_VALUE).values().stream()
                        .filter(hour -> hour.key().component() == Component.NET_LOAD
                                && Stream.of(Zone.values())
                                        .allMatch(hour.usable().forecastMw()::has))
                        .count();
    }
}
