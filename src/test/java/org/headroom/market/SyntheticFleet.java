package org.headroom.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;

/** The synthetic market's thermal resources as units: a mix of base load, cycling plant and peakers, each with ramps. */
public record SyntheticFleet(MarketCase market, List<CommittableUnit> units) {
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
                    new Ramp(rate, rate, status == Resource.Status.ONLINE ? Math.rint(0.85 * maxMw) : null)));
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
                    null));
        }
        return new SyntheticFleet(new MarketCase(market, resources, day.interfaces(), day.intervals()), units);
    }
}
