package org.headroom.capacity.obligation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.grid.Quantities;

/** Divides MW so that the parts add up exactly. */
final class Shares {
    private static final int KILOWATTS = 3;

    private Shares() {}

    static BigDecimal toKilowatt(double mw) {
        return BigDecimal.valueOf(Quantities.round(mw)).setScale(KILOWATTS, RoundingMode.HALF_UP);
    }

    /** Each gets its whole kW, and those left over go to the largest remainders, and on a tie by name. The weights are not all zero. */
    static Map<String, BigDecimal> of(BigDecimal totalMw, SortedMap<String, Double> weights) {
        BigDecimal sum = weights.values().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal totalKw = totalMw.movePointRight(KILOWATTS);
        Map<String, BigDecimal> kw = new TreeMap<>();
        Map<String, BigDecimal> remainders = new TreeMap<>();
        weights.forEach((name, weight) -> {
            BigDecimal[] division = totalKw.multiply(BigDecimal.valueOf(weight)).divideAndRemainder(sum);
            kw.put(name, division[0]);
            remainders.put(name, division[1]);
        });
        remainders.entrySet().stream()
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .limit(kw.values().stream()
                        .reduce(totalKw, BigDecimal::subtract)
                        .longValueExact())
                .forEach(entry -> kw.merge(entry.getKey(), BigDecimal.ONE, BigDecimal::add));
        kw.replaceAll((name, whole) -> whole.movePointLeft(KILOWATTS).setScale(KILOWATTS, RoundingMode.UNNECESSARY));
        return kw;
    }
}
