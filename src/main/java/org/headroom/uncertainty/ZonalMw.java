package org.headroom.uncertainty;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/** MW for some of the zones. A zone without a value is absent, which is not the same as zero. Immutable. */
public final class ZonalMw {
    public static final ZonalMw NONE = of(zone -> Double.NaN);

    private final double[] mw;

    private ZonalMw(double[] mw) {
        this.mw = mw;
    }

    /** With NaN for a zone that is absent. */
    public static ZonalMw of(ToDoubleFunction<Zone> value) {
        double[] mw = new double[Zone.ALL.size()];
        Arrays.setAll(mw, i -> value.applyAsDouble(Zone.ALL.get(i)));
        return new ZonalMw(mw);
    }

    public boolean has(Zone zone) {
        return !Double.isNaN(mw[zone.ordinal()]);
    }

    public @Nullable Double get(Zone zone) {
        return has(zone) ? mw[zone.ordinal()] : null;
    }

    /** The sum over those of the region's zones that have a value. */
    public double total(Region region) {
        double total = 0;
        for (Zone zone : region.zones()) {
            total += has(zone) ? mw[zone.ordinal()] : 0;
        }
        return total;
    }

    /** The sum over the region's zones, or NaN if any has no value. */
    public double totalIfComplete(Region region) {
        double total = 0;
        for (Zone zone : region.zones()) {
            total += mw[zone.ordinal()];
        }
        return total;
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Takes the values that the later one has, and keeps the others. */
    public ZonalMw revisedBy(ZonalMw later) {
        return isEmpty() ? later : of(zone -> (later.has(zone) ? later : this).mw[zone.ordinal()]);
    }

    /** With the zone's value replaced, unless the new one is absent. */
    public ZonalMw with(Zone zone, @Nullable Double value) {
        if (value == null) {
            return this;
        }
        double[] copy = mw.clone();
        copy[zone.ordinal()] = value;
        return new ZonalMw(copy);
    }

    public ZonalMw without(Zone zone) {
        return with(zone, Double.NaN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZonalMw that && Arrays.equals(mw, that.mw);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(mw);
    }

    @Override
    public String toString() {
        return Arrays.toString(mw);
    }
}
