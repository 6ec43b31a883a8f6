package org.headroom.adequacy.network;

/** In whole watts, capacity that is added and taken away cancels exactly, and capacity equal to load is not short. */
public final class Watts {
    private static final double PER_MW = 1e6;

    private Watts() {}

    public static long of(double mw) {
        return Math.round(mw * PER_MW);
    }

    public static double toMw(double watts) {
        return watts / PER_MW;
    }
}
