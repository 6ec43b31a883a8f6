package org.headroom.uncertainty.forecast;
/** The values of a zonal forecast. A row cannot stand without the first. */
public enum ForecastField {
    FORECAST_MW,
    CAPACITY_MW
}
