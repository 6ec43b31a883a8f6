package org.headroom.market.posted;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/** One interval's posted figures of one series, for some or all of the zones. Immutable. */
public final class PostedPrices {
    private final PostedSeries series;
    // One array, with NaN for what is absent, because a year of real time is over 100,000 of these.
    private final double[] values;

    private PostedPrices(PostedSeries series, double[] values) {
        this.series = series;
        this.values = values;
    }

    /** With NaN for a figure that is absent. */
    public static PostedPrices of(PostedSeries series, ToDoubleBiFunction<Zone, PostedFigure> value) {
        List<PostedFigure> figures = series.figures();
        double[] values = new double[Zone.ALL.size() * figures.size()];
        Arrays.setAll(
                values, i -> value.applyAsDouble(Zone.ALL.get(i / figures.size()), figures.get(i % figures.size())));
        return new PostedPrices(series, values);
    }

    public static PostedPrices none(PostedSeries series) {
        return of(series, (zone, figure) -> Double.NaN);
    }

    public PostedSeries series() {
        return series;
    }

    public @Nullable Double get(Zone zone, PostedFigure figure) {
        int position = series.figures().indexOf(figure);
        double value = position < 0
                ? Double.NaN
                : values[zone.ordinal() * series.figures().size() + position];
        return Double.isNaN(value) ? null : value;
    }

    /** For a zone that is posted, and a product of this series. */
    public double price(Zone zone, MarketProduct product) {
        return requireNonNull(get(zone, PostedFigure.of(product)));
    }

    public boolean has(Zone zone) {
        return get(zone, series.figures().get(0)) != null;
    }

    /** The zones that are posted, in order. */
    public List<Zone> zones() {
        return Zone.ALL.stream().filter(this::has).toList();
    }

    /** With all of the zone's figures replaced. */
    public PostedPrices with(Zone zone, Map<PostedFigure, Double> figures) {
        double[] copy = values.clone();
        int position = zone.ordinal() * series.figures().size();
        for (PostedFigure figure : series.figures()) {
            copy[position++] = figures.getOrDefault(figure, Double.NaN);
        }
        return new PostedPrices(series, copy);
    }

    /** Takes the figures that the later prices have, and keeps the others. */
    public PostedPrices revisedBy(PostedPrices later) {
        double[] merged = new double[values.length];
        Arrays.setAll(merged, i -> Double.isNaN(later.values[i]) ? values[i] : later.values[i]);
        return new PostedPrices(series, merged);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PostedPrices that && series == that.series && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
