package org.headroom.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/** Where each zone stands in a stored array. This is part of the stored format, so it does not follow the enum's order. */
public final class StoredZones {
    public static final int COUNT = 11;

    private StoredZones() {}

    public static int position(Zone zone) {
        return switch (zone) {
            case A -> 0;
            case B -> 1;
            case C -> 2;
            case D -> 3;
            case E -> 4;
            case F -> 5;
            case G -> 6;
            case H -> 7;
            case I -> 8;
            case J -> 9;
            case K -> 10;
        };
    }

    /** With NaN for a zone that has no value. */
    public static double[] pack(Function<Zone, @Nullable Double> value) {
        double[] packed = new double[COUNT];
        for (Zone zone : Zone.ALL) {
            packed[position(zone)] = requireNonNullElse(value.apply(zone), Double.NaN);
        }
        return packed;
    }
}
