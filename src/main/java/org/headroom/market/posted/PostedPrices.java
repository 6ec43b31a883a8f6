package org.headroom.market.posted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.headroom.grid.Zone;
import org.headroom.market.Grids;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/** One interval's posted prices, for some or all of the zones. Immutable. */
public final class PostedPrices {
    /** What is posted for a zone. Day-ahead has no movement price. */
    public record ZonePrices(
            double spin,
            double ten,
            double thirty,
            double regulation,
            @Nullable Double movement) {
        public double of(MarketProduct product) {
            return switch (product) {
                case SPIN -> spin;
                case TEN -> ten;
                case THIRTY -> thirty;
                case REGULATION -> regulation;
                case ENERGY -> throw new IllegalArgumentException("Energy is not among the posted prices");
            };
        }
    }

    private static final int PER_ZONE = 5;

    static final PostedPrices NONE = new PostedPrices(DoubleStream.generate(() -> Double.NaN)
            .limit((long) PER_ZONE * Zone.ALL.size())
            .toArray());

    // One array, because a year of real time is over 100,000 of these.
    private final double[] values;

    private PostedPrices(double[] values) {
        this.values = values;
    }

    /** The reverse of {@link #toArray}. */
    public static PostedPrices of(double[] values) {
        return new PostedPrices(values.clone());
    }

    /** For each zone from A to K, the five figures of {@link ZonePrices}, with NaN for those absent. */
    public double[] toArray() {
        return values.clone();
    }

    public @Nullable ZonePrices in(Zone zone) {
        int at = zone.ordinal() * PER_ZONE;
        return Double.isNaN(values[at])
                ? null
                : new ZonePrices(
                        values[at],
                        values[at + 1],
                        values[at + 2],
                        values[at + 3],
                        Double.isNaN(values[at + 4]) ? null : values[at + 4]);
    }

    /** The zones that have prices, in order. */
    public Map<Zone, ZonePrices> byZone() {
        return Grids.byKey(
                Zone.ALL.stream().filter(zone -> in(zone) != null).toList(), zone -> requireNonNull(in(zone)));
    }

    PostedPrices with(Zone zone, ZonePrices prices) {
        double[] copy = values.clone();
        double[] given = {
            prices.spin, prices.ten, prices.thirty, prices.regulation, requireNonNullElse(prices.movement, Double.NaN)
        };
        System.arraycopy(given, 0, copy, zone.ordinal() * PER_ZONE, PER_ZONE);
        return new PostedPrices(copy);
    }

    /** Takes the zones that the later prices have, and keeps the others. */
    public PostedPrices revisedBy(PostedPrices later) {
        double[] merged = new double[values.length];
        Arrays.setAll(merged, i -> Double.isNaN(later.values[i]) ? values[i] : later.values[i]);
        return new PostedPrices(merged);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PostedPrices that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
