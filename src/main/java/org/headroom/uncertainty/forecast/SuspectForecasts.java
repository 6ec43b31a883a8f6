package org.headroom.uncertainty.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;

/** Finds the zonal forecasts that may be right, but that someone should look at. */
public final class SuspectForecasts {
    private SuspectForecasts() {}

    /** Each market day is looked at alone, as it is forecast alone. */
    public static List<Finding> in(Collection<ComponentForecast> forecasts) {
        List<Finding> findings = new ArrayList<>();
        Map<LocalDate, List<ComponentForecast>> loadByDay = new TreeMap<>();
        for (ComponentForecast forecast : forecasts) {
            if (forecast.key().component().isRenewable()) {
                addAboveCapacity(forecast, findings);
            } else {
                loadByDay
                        .computeIfAbsent(MarketClock.dayOf(forecast.key().hour()), first -> new ArrayList<>())
                        .add(forecast);
            }
        }
        loadByDay.forEach(
                (day, load) -> Zone.ALL.forEach(zone -> addOutliers(Period.ofDay(day), zone, load, findings)));
        return findings;
    }

    private static void addAboveCapacity(ComponentForecast forecast, List<Finding> findings) {
        for (Zone zone : Zone.ALL) {
            Double mw = forecast.forecastMw().get(zone);
            if (mw != null
                    && QualityRules.isAboveCapacity(
                            false, mw, forecast.capacityMw().get(zone))) {
                findings.add(new Finding(forecast.key(), ZonalForecast.FIELD, zone, DataFault.ABOVE_CAPACITY, mw));
            }
        }
    }

    private static void addOutliers(Period day, Zone zone, List<ComponentForecast> load, List<Finding> findings) {
        double[] series = new double[(int) day.length().toHours()];
        Arrays.fill(series, Double.NaN);
        load.forEach(hour -> series[position(day, hour)] =
                requireNonNullElse(hour.forecastMw().get(zone), Double.NaN));
        for (ComponentForecast hour : load) {
            double mw = series[position(day, hour)];
            DataFault fault = QualityRules.zonalSuspicion(series, position(day, hour));
            if (fault != null) {
                findings.add(new Finding(hour.key(), ZonalForecast.FIELD, zone, fault, mw));
            }
        }
    }

    private static int position(Period day, ComponentForecast hour) {
        return (int)
                ((hour.key().hour().getEpochSecond() - day.start().getEpochSecond()) / MarketClock.HOUR.toSeconds());
    }
}
