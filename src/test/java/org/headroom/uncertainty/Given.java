package org.headroom.uncertainty;

import static java.util.stream.Collectors.joining;

import java.time.OffsetDateTime;
import java.util.stream.Stream;

/** Small tables whose results can be worked out on paper. */
public final class Given {
    public static final String HOUR = "2026-07-15T17:00:00-04:00";
    public static final String DAY = "from=2026-07-15&to=2026-07-15";
    public static final String THE_HOUR = "from=" + HOUR + "&to=" + HOUR;
    public static final String FORECASTS = "hourBeginning,zone,component,forecastMw,capacityMw\n";
    public static final String HISTORY = "hourBeginning,component,dayAheadMw,ahead60Mw,ahead30Mw,actualMw,capacityMw\n";
    public static final String STATISTICS = "component,horizon,binUpTo,mean,standardDeviation\n";

    /** The normal distribution's 95th percentile, from published tables. */
    public static final double Z95 = 1.6448536270;

    public static final String LOAD_STATISTICS = """
            NET_LOAD,DAY_AHEAD,,0.01,0.02
            NET_LOAD,AHEAD_60,,0,0.01
            NET_LOAD,AHEAD_30,,0,0.005
            """;

    /** NYISO's figures for 2021. */
    public static final String WIND_STATISTICS = """
            LAND_WIND,DAY_AHEAD,0.2,0.183,0.475
            LAND_WIND,DAY_AHEAD,0.4,0.045,0.285
            LAND_WIND,DAY_AHEAD,0.6,0.011,0.193
            LAND_WIND,DAY_AHEAD,,0.025,0.124
            """;

    private Given() {}

    /** The same load in each of the eleven zones. */
    public static String load(String hour, double mw) {
        return "ABCDEFGHIJK"
                .chars()
                .mapToObj(zone -> hour + "," + (char) zone + ",NET_LOAD," + mw + ",\n")
                .collect(joining());
    }

    /** 1,000 MW in each zone and each hour of the days from one midnight to another. */
    public static String loadBetween(String start, String end) {
        return Stream.iterate(
                        OffsetDateTime.parse(start),
                        hour -> hour.isBefore(OffsetDateTime.parse(end)),
                        hour -> hour.plusHours(1))
                .map(hour -> load(hour.toString(), 1000))
                .collect(joining());
    }
}
