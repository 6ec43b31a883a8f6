package org.headroom.nyiso.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.headroom.grid.Quantities;
import org.headroom.market.MarketProduct;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * How near a replay came to one product's posted prices, beside two plain forecasts. Prices and errors are in $/MWh.
 *
 * @param product The product. REGULATION is its capacity price.
 * @param hours The hours that have a posted price, which the other figures are of.
 * @param meanClearedPrice The replay's mean price.
 * @param meanPostedPrice NYISO's mean price.
 * @param meanAbsoluteError The mean absolute difference between the cleared and posted prices.
 * @param correlation Pearson's correlation of the cleared and posted prices. Absent if either never changes.
 * @param constantPrice The constant that the request gives, or else the posted prices' median, which is the best constant in hindsight.
 * @param constantError The mean absolute error of constantPrice.
 * @param previousDayHours The hours that also have a posted price on the day before.
 * @param previousDayError The mean absolute error of the previous day's price, over previousDayHours. Absent if there are none.
 */
public record PriceScore(
        MarketProduct product,
        int hours,
        double meanClearedPrice,
        double meanPostedPrice,
        double meanAbsoluteError,
        @Nullable Double correlation,
        double constantPrice,
        double constantError,
        int previousDayHours,
        @Nullable Double previousDayError) {

    /** For each product that has any posted price. */
    public static List<PriceScore> of(List<PricePair> pairs, Map<MarketProduct, Double> constantPrices) {
        return pairs.stream()
                .filter(pair -> pair.postedPrice() != null)
                .collect(Collectors.groupingBy(PricePair::product, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(product -> of(product.getKey(), product.getValue(), constantPrices.get(product.getKey())))
                .toList();
    }

    private static PriceScore of(MarketProduct product, List<PricePair> pairs, @Nullable Double givenConstant) {
        double[] cleared = pairs.stream().mapToDouble(PricePair::clearedPrice).toArray();
        double[] posted = pairs.stream().mapToDouble(PriceScore::posted).toArray();
        double constant = requireNonNullElse(givenConstant, Quantities.round(new Median().evaluate(posted)));
        List<PricePair> withPreviousDay =
                pairs.stream().filter(pair -> pair.previousDayPrice() != null).toList();
        return new PriceScore(
                product,
                pairs.size(),
                mean(pairs, PricePair::clearedPrice),
                mean(pairs, PriceScore::posted),
                error(pairs, PricePair::clearedPrice),
                varies(cleared) && varies(posted)
                        ? Quantities.round(new PearsonsCorrelation().correlation(cleared, posted))
                        : null,
                constant,
                error(pairs, pair -> constant),
                withPreviousDay.size(),
                withPreviousDay.isEmpty()
                        ? null
                        : error(withPreviousDay, pair -> requireNonNull(pair.previousDayPrice())));
    }

    private static double posted(PricePair pair) {
        return requireNonNull(pair.postedPrice());
    }

    private static double error(List<PricePair> pairs, ToDoubleFunction<PricePair> forecast) {
        return mean(pairs, pair -> Math.abs(forecast.applyAsDouble(pair) - posted(pair)));
    }

    private static double mean(List<PricePair> pairs, ToDoubleFunction<PricePair> value) {
        return Quantities.round(pairs.stream().mapToDouble(value).average().orElseThrow());
    }

    private static boolean varies(double[] prices) {
        return Arrays.stream(prices).anyMatch(price -> price != prices[0]);
    }
}
