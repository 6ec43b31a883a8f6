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

    public boolean isRenewable() {
        return this != NET_LOAD;
    }

    /** The error, signed so that a positive one must be met from reserves: more load, or less output, than forecast. */
    public double errorMw(double forecastMw, double actualMw) {
        return isRenewable() ? forecastMw - actualMw : actualMw - forecastMw;
    }
}
