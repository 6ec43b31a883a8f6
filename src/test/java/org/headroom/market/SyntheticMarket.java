package org.headroom.market;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.RegulationOffer;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.rules.ScarcityActivation;

/** A made-up fleet of New York's size, and a summer day that runs it from ease into shortage. */
public final class SyntheticMarket {
    private static final double[] LOAD_SHARES = {.09, .06, .095, .03, .045, .07, .065, .02, .04, .335, .15};
    private static final double[] FLEET_SHARES = {.11, .03, .16, .05, .03, .12, .11, .02, .01, .23, .13};
    private static final double FLEET_MW = 34_800;

    private SyntheticMarket() {}

    /** One resource in twenty is wind, with a new limit in every interval, and one in ten changes its offer each hour. */
    public static MarketCase day(Market market, int resourceCount, int intervalCount) {
        Random random = new Random(700);
        List<Resource> resources = IntStream.range(0, resourceCount)
                .mapToObj(i -> resource(i, resourceCount, random))
                .toList();
        double minutes = 1440.0 / intervalCount;
        List<Interval> intervals = new ArrayList<>();
        for (int t = 0; t < intervalCount; t++) {
            double hour = t * minutes / 60;
            double loadMw =
                    24_500 + 6_800 * StrictMath.sin(2 * Math.PI * (hour - 11) / 24) + 60 * random.nextGaussian();
            intervals.add(new Interval(
                    Instant.parse("2026-07-15T04:00:00Z").plusSeconds(Math.round(t * minutes * 60)),
                    minutes,
                    ReserveMatrix.byKey(Zone.ALL, zone -> tenth(loadMw * LOAD_SHARES[zone.ordinal()])),
                    hour >= 6 && hour < 22 ? 275.0 : 175.0,
                    null,
                    null,
                    Map.of(Region.NYCA, Map.of(ReserveProduct.THIRTY, tenth(loadMw / 60))),
                    market == Market.REAL_TIME && hour >= 16 && hour < 18
                            ? List.of(new ScarcityActivation(Set.of(Zone.J, Zone.K), 480.0, null, null, 200))
                            : null,
                    changes(resources, hour),
                    null,
                    null));
        }
        return new MarketCase(market, resources, interfaces(), intervals);
    }

    /** Identical units at one of two prices, under load drawn at random. */
    public static MarketCase tied(int resourceCount, int intervalCount) {
        Random random = new Random(1);
        List<Resource> resources = IntStream.range(0, resourceCount)
                .mapToObj(i -> new Resource(
                        "Unit " + i,
                        zoneAt(random.nextDouble()),
                        null,
                        null,
                        null,
                        null,
                        100,
                        1.0,
                        null,
                        List.of(new EnergyBlock(100, 20 + i % 2 * 10)),
                        null,
                        new RegulationOffer(5, 5, 0.1),
                        null,
                        null,
                        null,
                        null))
                .toList();
        List<Interval> intervals = IntStream.range(0, intervalCount)
                .mapToObj(t -> new Interval(
                        Instant.parse("2026-07-15T04:00:00Z").plusSeconds(300L * t),
                        5,
                        Map.of(Zone.J, 100.0 * random.nextInt(resourceCount)),
                        250.0,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();
        return new MarketCase(Market.REAL_TIME, resources, List.of(), intervals);
    }

    private static Resource resource(int i, int count, Random random) {
        String name = "Unit %03d".formatted(i);
        Zone zone = zoneAt((i + 0.5) / count);
        double maxMw = tenth(FLEET_MW / count * (0.4 + 1.2 * random.nextDouble()));
        if (isWind(i)) {
            return new Resource(
                    name,
                    zone,
                    null,
                    null,
                    true,
                    null,
                    maxMw,
                    null,
                    null,
                    List.of(new EnergyBlock(maxMw, -5)),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
        double price = cents(12 + 60 * random.nextDouble() * random.nextDouble() + 2 * zone.ordinal());
        List<EnergyBlock> energy = List.of(
                new EnergyBlock(tenth(maxMw * 0.6), price),
                new EnergyBlock(tenth(maxMw * 0.85), cents(price * 1.2)),
                new EnergyBlock(maxMw, cents(price * 1.7)));
        if (i % 16 == 3) {
            double startMinutes = random.nextBoolean() ? 10 : 30;
            Map<ReserveProduct, Double> offer = Map.of(
                    startMinutes == 10 ? ReserveProduct.TEN : ReserveProduct.THIRTY, cents(6 * random.nextDouble()));
            return new Resource(
                    name,
                    zone,
                    null,
                    Resource.Status.OFFLINE,
                    null,
                    null,
                    maxMw,
                    null,
                    startMinutes,
                    energy,
                    offer,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
        Map<ReserveProduct, Double> offer = ReserveMatrix.byKey(
                List.of(ReserveProduct.SPIN, ReserveProduct.THIRTY), product -> cents(8 * random.nextDouble()));
        RegulationOffer regulation = i % 5 == 1
                ? new RegulationOffer(
                        tenth(maxMw / 8), cents(4 + 10 * random.nextDouble()), cents(0.3 * random.nextDouble()))
                : null;
        return new Resource(
                name,
                zone,
                null,
                null,
                null,
                tenth(maxMw * 0.25),
                maxMw,
                cents(maxMw * (0.005 + 0.02 * random.nextDouble())),
                null,
                energy,
                offer,
                regulation,
                null,
                null,
                null,
                null);
    }

    private static List<ResourceChange> changes(List<Resource> resources, double hour) {
        List<ResourceChange> changes = new ArrayList<>();
        for (int i = 0; i < resources.size(); i++) {
            Resource usual = resources.get(i);
            if (isWind(i)) {
                double maxMw = tenth(usual.maxMw() * (0.5 + 0.3 * StrictMath.sin(hour / 3 + i)));
                changes.add(
                        new ResourceChange(usual.name(), null, null, null, maxMw, null, null, null, null, null, null));
            } else if (i % 10 == 2) {
                double factor = 1 + 0.1 * StrictMath.sin(Math.floor(hour) + i);
                List<EnergyBlock> offer = usual.energyOffer().stream()
                        .map(block -> new EnergyBlock(block.upToMw(), cents(block.price() * factor)))
                        .toList();
                changes.add(
                        new ResourceChange(usual.name(), null, null, null, null, null, null, offer, null, null, null));
            }
        }
        return changes;
    }

    private static List<ZonalInterface> interfaces() {
        return Stream.of(
                        "A B 2200",
                        "B C 1500",
                        "C E 5000",
                        "D E 1900",
                        "E F 3100",
                        "E G 2200",
                        "F G 4000",
                        "G H 5500",
                        "H I 5600",
                        "I J 3300",
                        "I K 900")
                .map(path -> path.split(" ", -1))
                .map(path -> new ZonalInterface(
                        path[0] + "-" + path[1],
                        Zone.valueOf(path[0]),
                        Zone.valueOf(path[1]),
                        Double.parseDouble(path[2]),
                        2000,
                        4000.0))
                .toList();
    }

    private static boolean isWind(int i) {
        return i % 20 == 9;
    }

    private static Zone zoneAt(double share) {
        double reached = 0;
        for (Zone zone : Zone.ALL) {
            reached += FLEET_SHARES[zone.ordinal()];
            if (share < reached) {
                return zone;
            }
        }
        return Zone.K;
    }

    private static double tenth(double value) {
        return Math.round(value * 10) / 10.0;
    }

    private static double cents(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
