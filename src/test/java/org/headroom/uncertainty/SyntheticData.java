package org.headroom.uncertainty;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;

/** Made-up history and forecasts of about New York's size and shape, for the examples and the benchmarks. */
public final class SyntheticData {
    private static final double[] LOAD_SHARES = {.09, .06, .095, .03, .045, .07, .065, .02, .04, .335, .15};

    private static final Map<Component, Map<Zone, Integer>> CAPACITY_MW = Map.of(
            Component.NET_LOAD, Map.of(),
            Component.LAND_WIND, Map.of(Zone.A, 400, Zone.C, 800, Zone.D, 700, Zone.E, 600),
            Component.OFFSHORE_WIND, Map.of(Zone.J, 800, Zone.K, 1000),
            Component.SOLAR, Map.of(Zone.C, 400, Zone.F, 500, Zone.G, 200, Zone.K, 100));

    private SyntheticData() {}

    public static String history(List<Instant> hours) {
        Random random = new Random(MarketClock.dayOf(hours.get(0)).getYear());
        StringBuilder csv =
                new StringBuilder("hourBeginning,component,dayAheadMw,ahead60Mw,ahead30Mw,actualMw,capacityMw\n");
        for (Instant hour : hours) {
            for (Component component : Component.ALL) {
                double forecast = forecastMw(component, hour);
                int capacity = capacityMw(component);
                // Errors shrink as output nears capacity, and as the hour nears.
                double deviation = forecast * (component.isRenewable() ? 0.4 - 0.35 * forecast / capacity : 0.022);
                double error = deviation * random.nextGaussian();
                double actual = Math.max(0, forecast + error);
                double noise = deviation * random.nextGaussian();
                csv.append(String.join(
                                ",",
                                MarketClock.format(hour),
                                component.name(),
                                mw(forecast),
                                mw(actual + 0.45 * noise),
                                mw(actual + 0.3 * noise),
                                mw(actual),
                                capacity == 0 ? "" : "" + capacity))
                        .append('\n');
            }
        }
        return csv.toString();
    }

    public static String forecasts(List<Instant> hours) {
        StringBuilder csv = new StringBuilder("hourBeginning,zone,component,forecastMw,capacityMw\n");
        for (Instant hour : hours) {
            for (Component component : Component.ALL) {
                double statewide = forecastMw(component, hour);
                for (Zone zone : Zone.ALL) {
                    Integer capacity = CAPACITY_MW.get(component).get(zone);
                    if (capacity != null || !component.isRenewable()) {
                        double share = capacity == null
                                ? LOAD_SHARES[zone.ordinal()]
                                : (double) capacity / capacityMw(component);
                        csv.append(String.join(
                                        ",",
                                        MarketClock.format(hour),
                                        zone.name(),
                                        component.name(),
                                        mw(statewide * share),
                                        capacity == null ? "" : "" + capacity))
                                .append('\n');
                    }
                }
            }
        }
        return csv.toString();
    }

    public static double loadMw(Zone zone, Instant hour) {
        return forecastMw(Component.NET_LOAD, hour) * LOAD_SHARES[zone.ordinal()];
    }

    private static double forecastMw(Component component, Instant hour) {
        ZonedDateTime local = hour.atZone(MarketClock.ZONE);
        double summer = wave((local.getDayOfYear() - 105) / 365.0);
        double weather = hour.getEpochSecond() / 3600.0;
        return switch (component) {
            case NET_LOAD ->
                17_500 + 5_000 * Math.max(0, summer) + (2_500 + 1_000 * summer) * wave((local.getHour() - 10) / 24.0);
            case LAND_WIND -> capacityMw(component) * (0.4 + 0.25 * wave(weather / 101) + 0.12 * wave(weather / 37));
            case OFFSHORE_WIND -> capacityMw(component) * (0.45 + 0.3 * wave(weather / 89) + 0.1 * wave(weather / 29));
            case SOLAR ->
                capacityMw(component) * Math.max(0, (0.6 + 0.2 * summer) * wave((local.getHour() - 6.5) / 24));
        };
    }

    private static int capacityMw(Component component) {
        return CAPACITY_MW.get(component).values().stream().mapToInt(mw -> mw).sum();
    }

    private static double wave(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }

    private static String mw(double value) {
        return Double.toString(Math.max(0, Math.round(value * 10)) / 10.0);
    }
}
