package org.headroom.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceType;
import org.headroom.market.offer.Storage;

/** The synthetic market's thermal resources as units: a mix of base load, cycling plant and peakers, each with ramps. */
public record SyntheticFleet(MarketCase market, List<CommittableUnit> units) {
    /** With so many four-hour batteries too, which must end the day as full as they began it. */
    public SyntheticFleet withBatteries(int count) {
        Stream<Resource> batteries = IntStream.range(0, count)
                .mapToObj(i -> new ResourceChange(
                                "Battery " + i,
                                null,
                                null,
                                null,
                                null,
                                10.0,
                                null,
                                null,
                                Map.of(ReserveProduct.SPIN, 1.0),
                                null,
                                null)
                        .applyTo(Resource.of(
                                "Battery " + i, Zone.ALL.get(i % Zone.ALL.size()), ResourceType.STORAGE, 50 + i))
                        .withLinks(null, new Storage(50 + i, 4 * (50 + i), 100, 100.0, 0.85), null));
        return new SyntheticFleet(
                market.withResources(
                        Stream.concat(market.resources().stream(), batteries).toList()),
                units);
    }

    /** Wind is not committed, so the market has a few more resources than units. */
    public static SyntheticFleet of(int unitCount, Market market, int intervals, long seed) {
        MarketCase day = SyntheticMarket.day(market, unitCount + (unitCount + 10) / 19, intervals);
        Random random = new Random(seed);
        List<Resource> resources = new ArrayList<>();
        List<CommittableUnit> units = new ArrayList<>();
        for (Resource given : day.resources()) {
            if (given.fixedSchedule() != null) {
                resources.add(given);
                continue;
            }
            double maxMw = given.maxMw();
            double price = given.energyOffer().get(0).price();
            boolean peaker = given.startMinutes() != null;
            boolean base = !peaker && price < 30;
            double minMw = Math.round(maxMw * (peaker ? 0.5 : 0.3 + 0.25 * random.nextDouble()));
            double rate = Math.round(maxMw * (peaker ? 10 : 0.3 + random.nextDouble())) / 100.0;
            Resource.Status status = !peaker && price < 42 ? Resource.Status.ONLINE : Resource.Status.OFFLINE;
            resources.add(new Resource(
                    given.name(),
                    given.zone(),
                    null,
                    market == Market.DAY_AHEAD ? status : given.status(),
                    null,
                    minMw,
                    maxMw,
                    given.responseRateMwPerMin(),
                    given.startMinutes(),
                    given.energyOffer(),
                    given.reserveOffer(),
                    given.regulationOffer(),
                    Ramp.of(rate, rate, status == Resource.Status.ONLINE ? Math.rint(0.85 * maxMw) : null),
                    null,
                    null,
                    null));
            int hours = peaker ? 1 : base ? 8 + random.nextInt(9) : 2 + random.nextInt(7);
            units.add(new CommittableUnit(
                    given.name(),
                    status,
                    2 + random.nextInt(24),
                    Math.rint(maxMw * (peaker ? 15 : 40 + 110 * random.nextDouble())),
                    Math.rint(minMw * price * (1.1 + 0.4 * random.nextDouble())),
                    hours,
                    Math.max(1, hours - 2),
                    base && random.nextInt(10) == 0,
                    null,
                    null,
                    null));
        }
        return new SyntheticFleet(new MarketCase(market, resources, day.interfaces(), day.intervals()), units);
    }
}
