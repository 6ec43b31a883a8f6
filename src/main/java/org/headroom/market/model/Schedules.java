package org.headroom.market.model;

import java.util.Arrays;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/** Every resource's MW of every product in one interval, with resources in the order of their names. Immutable. */
public final class Schedules {
    /** Gives one resource's MW of one product. */
    public interface Source {
        double mw(int resource, MarketProduct product);
    }

    private static final int PRODUCTS = MarketProduct.ALL.size();

    private final double[] mw;

    private Schedules(double[] mw) {
        this.mw = mw;
    }

    public static Schedules of(int resources, Source source) {
        double[] mw = new double[resources * PRODUCTS];
        Arrays.setAll(mw, slot -> source.mw(slot / PRODUCTS, MarketProduct.ALL.get(slot % PRODUCTS)));
        return new Schedules(mw);
    }

    public double mw(int resource, MarketProduct product) {
        return mw[resource * PRODUCTS + product.ordinal()];
    }

    public double mw(int resource, ReserveProduct product) {
        return mw(resource, MarketProduct.of(product));
    }

    public int resources() {
        return mw.length / PRODUCTS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedules that && Arrays.equals(mw, that.mw);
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
