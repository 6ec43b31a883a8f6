package org.headroom.uncertainty;

import java.util.List;

/** The four forecasts whose errors the reserves cover. */
public enum Component {
    /** Load less behind-the-meter solar. */
    NET_LOAD,
    LAND_WIND,
    OFFSHORE_WIND,
    /** In front of the meter. */
    SOLAR;

    public static final List<Component> ALL = List.of(values());

    /** No statewide load forecast is out by this share of itself; a zero or a wrong unit in the data is. */
    public static final double SUSPECT_LOAD_ERROR = 0.5;

    public boolean isRenewable() {
        return this != NET_LOAD;
    }

    /** As a share of the forecast for load, and of capacity for wind and solar. A larger one is a zero or a wrong unit in the data. */
    public double largestCredibleError() {
        return isRenewable() ? 1 : SUSPECT_LOAD_ERROR;
    }

    /** The error, signed so that a positive one must be met from reserves: more load, or less output, than forecast. */
    public double errorMw(double forecastMw, double actualMw) {
        return isRenewable() ? forecastMw - actualMw : actualMw - forecastMw;
    }
}
