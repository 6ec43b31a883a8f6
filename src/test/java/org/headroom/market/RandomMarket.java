package org.headroom.market;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.testing.Json;
import tools.jackson.databind.node.ObjectNode;

/** Small random markets as {@link MarketSheet}s. Coarse ones use few round numbers, so that ties and edges are the rule. */
final class RandomMarket {
    private static final String ZONES = "AFGJK";

    private final Random random;
    private final boolean coarse;
    private final StringBuilder sheet = new StringBuilder();

    private RandomMarket(long seed, boolean coarse) {
        this.random = new Random(seed);
        this.coarse = coarse;
    }

    static ObjectNode of(long seed, boolean coarse, int intervals, boolean scarcity) {
        RandomMarket market = new RandomMarket(seed, coarse);
        boolean dayAhead = market.random.nextBoolean();
        market.write(intervals, scarcity && !dayAhead);
        String sheet = market.sheet.toString();
        return (ObjectNode) Json.MAPPER.readTree(dayAhead ? MarketSheet.dayAhead(sheet) : MarketSheet.realTime(sheet));
    }

    private void write(int intervals, boolean scarcity) {
        line("rules", pick("2019", "2020", "2025", "2025"));
        int units = 4 + random.nextInt(14);
        for (int i = 0; i < units; i++) {
            line("U" + i, zone(), unit());
        }
        if (random.nextBoolean()) {
            Stream.of("A F", "F G", "G J", "G K", "J K", "G A")
                    .forEach(ends -> line("path", ends, mw(0, 10), mw(0, 10), pick("", "", "300")));
        }
        for (int t = 0; t < intervals; t++) {
            if (t > 0) {
                line("interval", "2026-07-15T18:%02d:00-04:00 1".formatted(t));
            }
            conditions(units);
            if (scarcity) {
                Stream.of("ABCDEFGHIJK", "FGHIJK", "GHIJK", "J", "K", "JK", "GH", "AK")
                        .filter(any -> chance(0.12))
                        .forEach(zones -> line("scarcity", zones, mw(0, 4)));
            }
            IntStream.range(0, units).filter(any -> chance(0.1)).forEach(i -> line("change", "U" + i, unit()));
        }
    }

    private void conditions(int units) {
        ZONES.chars().forEach(zone -> line("load", (char) zone + "=" + mw(0, 1 + units * 3 / 4)));
        for (String region : TariffCurves.REGIONS) {
            for (String product : TariffCurves.PRODUCTS) {
                String name = region + "." + product + "=";
                if (name.equals("SENY.THIRTY=") && chance(0.4)) {
                    line("target", name + mw(3, 8), "increment=" + mw(0, 3));
                } else if (chance(0.4)) {
                    line("target", name + mw(0, name.equals("NYCA.THIRTY=") ? 25 : 5));
                }
                if (chance(0.08)) {
                    line("uncertainty", name + mw(0, 4));
                }
            }
        }
        line("target", "regulation=" + pick("0", "25", mw(0, 3)));
    }

    private String unit() {
        List<String> prices = Stream.generate(() -> price(-1, 10, 10))
                .limit(3)
                .sorted(Comparator.comparingDouble(Double::parseDouble))
                .toList();
        return String.join(
                " ",
                pick("online", "online", "online", "offline"),
                "min=" + pick("0", "0", mw(0, 2)),
                "max=" + mw(2, 9),
                "rate=" + pick("0", "2.5", "5", "10"),
                "start=" + pick("10", "30", "60"),
                "energy=%s@%s,%s@%s,%s@%s"
                        .formatted(mw(1, 3), prices.get(0), mw(4, 5), prices.get(1), mw(6, 9), prices.get(2)),
                "SPIN=" + price(0, 4, 5),
                "TEN=" + price(0, 4, 5),
                "THIRTY=" + price(0, 9, 5),
                chance(0.4) ? "regulation=%s@%s+%s".formatted(mw(1, 2), price(0, 4, 5), pick("0", "0.625")) : "",
                chance(0.05) ? "fixed" : "");
    }

    private String mw(int fewestFifties, int mostFifties) {
        return number(fewestFifties, mostFifties, 50, 10);
    }

    private String price(int fewest, int most, int step) {
        return number(fewest, most, step, 100);
    }

    private String number(int fewest, int most, int step, int perUnit) {
        return coarse
                ? "" + step * random.nextInt(fewest, most + 1)
                : "" + random.nextInt(fewest * step * perUnit, most * step * perUnit + 1) / (double) perUnit;
    }

    private String zone() {
        return "" + ZONES.charAt(random.nextInt(ZONES.length()));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private void line(String... words) {
        sheet.append(String.join(" ", words)).append('\n');
    }
}
