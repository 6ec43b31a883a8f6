package org.headroom.market;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The demand curves written out afresh from the tariff, by quantity as it states them, for checking the engine's. */
final class TariffCurves {
    /** The price paid for quantities up to so many MW. */
    record Band(double upToMw, double price) {}

    /** Products are numbered 0 for spin, 1 for ten-minute and 2 for thirty-minute. */
    record Curve(String name, String zones, int product, List<Band> bands) {
        double endMw() {
            return bands.stream().mapToDouble(Band::upToMw).max().orElse(0);
        }

        double priceAt(double mw) {
            return bands.stream()
                    .filter(band -> mw <= band.upToMw)
                    .mapToDouble(Band::price)
                    .max()
                    .orElse(0);
        }

        /** The value of what is left unbought. */
        double shortageCost(double mw) {
            double cost = 0;
            double from = mw;
            for (Band band : bands) {
                cost += Math.max(0, band.upToMw - from) * band.price;
                from = Math.max(from, band.upToMw);
            }
            return cost;
        }
    }

    static final List<String> REGIONS = List.of("NYCA", "EAST", "SENY", "NYC", "LI");
    static final List<String> ZONES = List.of("ABCDEFGHIJK", "FGHIJK", "GHIJK", "J", "K");
    static final List<String> PRODUCTS = List.of("SPIN", "TEN", "THIRTY");

    private final int year;
    private final JsonNode interval;
    private final Map<String, Double> scarcityMw = new HashMap<>();

    TariffCurves(int year, JsonNode interval) {
        this.year = year;
        this.interval = interval;
        for (JsonNode activation : interval.path("scarcity")) {
            scarcityMw.put(
                    activation
                            .get("zones")
                            .valueStream()
                            .map(JsonNode::asString)
                            .sorted()
                            .collect(joining()),
                    Math.max(
                            0,
                            activation.get("expectedReductionMw").doubleValue()
                                    - activation.get("availableCapacityMw").doubleValue()));
        }
    }

    Curve regulation() {
        double mw = interval.path("regulationMw").asDouble(0);
        return new Curve(
                "REGULATION", "", -1, List.of(new Band(mw - 80, 775), new Band(mw - 25, 525), new Band(mw, 25)));
    }

    List<Curve> reserves() {
        List<Curve> curves = new ArrayList<>();
        for (int region = 0; region < 5; region++) {
            for (int product = 0; product < 3; product++) {
                curves.add(new Curve(
                        REGIONS.get(region) + " " + PRODUCTS.get(product),
                        ZONES.get(region),
                        product,
                        bands(region, product)));
            }
        }
        scarcityMw.forEach((zones, mw) -> {
            if (!ZONES.contains(zones)) {
                curves.add(new Curve("SCARCITY " + zones, zones, 2, List.of(new Band(mw, 500))));
            }
        });
        return curves;
    }

    private List<Band> bands(int region, int product) {
        String entry = "/" + REGIONS.get(region) + "/" + PRODUCTS.get(product);
        double target = interval.at("/targetsMw" + entry).asDouble(0);
        double low = year == 2025 ? 40 : 25;
        double usual = new double[][] {{775, 750, 0}, {low, 775, low}, {low, low, 500}, {25, 25, 25}, {25, 25, 25}}
                [region][product];
        double scarce = product < 2
                ? 0
                : scarcityMw.keySet().stream()
                        .filter(zones ->
                                zones.chars().allMatch(zone -> ZONES.get(region).indexOf(zone) >= 0))
                        .mapToDouble(scarcityMw::get)
                        .sum();
        List<Band> bands = new ArrayList<>();
        if (product == 2 && region == 0) {
            bands.addAll(statewide(target, scarce));
        } else if (product == 2 && region == 2) {
            bands.add(new Band(
                    target
                            + scarce
                            - (year == 2019
                                    ? 0
                                    : interval.path("senyIncrementalMw").asDouble(0)),
                    500));
            bands.add(new Band(target + scarce, low));
        } else {
            if (product == 2 && scarcityMw.containsKey(ZONES.get(region))) {
                bands.add(new Band(scarce, 500));
            }
            bands.add(new Band(target + scarce, usual));
        }
        if (year == 2025) {
            bands.add(new Band(
                    target
                            + Math.max(
                                    scarce,
                                    interval.at("/uncertaintyMw" + entry).asDouble(0)),
                    20));
        }
        return bands;
    }

    private List<Band> statewide(double target, double scarce) {
        int[][] table = year == 2025
                ? new int[][] {
                    {655, 750},
                    {600, 625},
                    {545, 500},
                    {490, 375},
                    {435, 300},
                    {380, 225},
                    {325, 175},
                    {200, 100},
                    {0, 40}
                }
                : new int[][] {{955, 750}, {655, 200}, {300, 100}, {0, 25}};
        if (scarcityMw.isEmpty()) {
            return Stream.of(table)
                    .map(row -> new Band(target - row[0], row[1]))
                    .toList();
        }
        double local = year == 2025 ? 0 : scarce - scarcityMw.getOrDefault(ZONES.get(0), 0.0);
        return Stream.concat(
                        Stream.of(table)
                                .filter(row -> row[1] > 500)
                                .map(row -> new Band(target + local - row[0], row[1])),
                        Stream.of(new Band(target + scarce, 500)))
                .toList();
    }
}
