package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.grid.Period;
import org.headroom.grid.Progress;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.Interval;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.commitment.SearchBudget;
import org.headroom.market.dayahead.DayAheadMarket;
import org.headroom.market.dayahead.DayOffers;
import org.headroom.market.dayahead.FleetState;
import org.headroom.market.dayahead.NetImports;
import org.headroom.market.model.Schedules;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.OperatingMode;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.offer.ResourceType;
import org.headroom.market.rules.Rules;
import org.headroom.testing.Json;

/** Any offers that can be stored make a day that can be committed, and the commitment keeps to them. */
class DayOffersProperties {
    private static final Rules RULES = Json.shippedRules("2025");
    private static final LocalDate FIRST = LocalDate.of(2026, 10, 31);
    private static final int RESOURCES = 4;

    @Property(seed = "21", tries = 25, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void twoDaysInARowKeepToEveryOffer(@ForAll long seed) {
        Random random = new Random(seed);
        List<ResourceParameters> resources = IntStream.range(0, RESOURCES)
                .mapToObj(i -> parameters("Unit " + i, random))
                .toList();
        FleetState state = FleetState.UNKNOWN;
        for (LocalDate date : List.of(FIRST, FIRST.plusDays(1))) {
            List<Instant> hours = Period.ofDay(date).hours();
            DayOffers day = new DayOffers(date);
            resources.forEach(day::revise);
            Map<String, Offer> offers = new HashMap<>();
            resources.forEach(resource -> hours.stream()
                    .filter(hour -> random.nextInt(8) > 0)
                    .forEach(hour -> offers.put(resource.name() + hour, offer(resource, hour, random))));
            offers.values().forEach(day::put);
            List<Interval> intervals = hours.stream()
                    .map(hour -> new Interval(
                            hour, 60, Map.of(Zone.J, 150.0), 10.0, null, null, null, null, null, null, null))
                    .toList();

            DayAheadMarket market = day.market(intervals, List.of(), new NetImports("", List.of()), state);
            Duration limit = Duration.ofMinutes(1);
            CommitmentEngine.Committed committed = CommitmentEngine.commit(
                    market.checked("date", RULES),
                    new SearchBudget(0.5, limit, () -> limit, Runnable::run, Progress.IGNORED));

            for (ClearedInterval interval : committed.cleared().intervals()) {
                for (int i = 0; i < RESOURCES; i++) {
                    assertKeptTo(offers.get("Unit " + i + interval.outcome().start()), interval.schedules(), i);
                }
            }
            state = state.after(committed);
        }
    }

    private static void assertKeptTo(Offer offer, Schedules schedules, int resource) {
        double energyMw = schedules.mw(resource, MarketProduct.ENERGY);
        if (offer == null) {
            assertThat(MarketProduct.ALL).allMatch(product -> schedules.mw(resource, product) == 0);
            return;
        }
        switch (offer.mode()) {
            case SELF_COMMITTED_FIXED -> assertThat(energyMw).isEqualTo(offer.minMw());
            case SELF_COMMITTED_FLEXIBLE -> assertThat(energyMw).isBetween(offer.minMw(), offer.maxMw());
            default -> assertThat(energyMw).matches(mw -> mw == 0 || (mw >= offer.minMw() && mw <= offer.maxMw()));
        }
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (offer.mode().isFixed() || !offer.reserveOffer().containsKey(product)) {
                assertThat(schedules.mw(resource, product)).isZero();
            }
        }
    }

    @Property(seed = "22", tries = 500, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void minimumTimesAllowStatusesExactlyWhenSomeSequenceHasThem(@ForAll long seed) {
        Random random = new Random(seed);
        int hours = 8;
        boolean initiallyOnline = random.nextBoolean();
        int initialHours = random.nextInt(4);
        int[] minimum = {random.nextInt(5), random.nextInt(5)};
        Map<Integer, Boolean> forced = new HashMap<>();
        random.ints(3, 0, hours).forEach(hour -> forced.put(hour, random.nextBoolean()));

        boolean exists = IntStream.range(0, 1 << hours).anyMatch(bits -> {
            int status = initiallyOnline ? 1 : 0;
            int lasted = initialHours;
            for (int hour = 0; hour < hours; hour++) {
                int now = (bits >> hour) & 1;
                if (forced.getOrDefault(hour, now == 1) != (now == 1) || (now != status && lasted < minimum[status])) {
                    return false;
                }
                lasted = now == status ? lasted + 1 : 1;
                status = now;
            }
            return true;
        });

        CommittableUnit unit = new CommittableUnit(
                "Unit",
                initiallyOnline ? Resource.Status.ONLINE : Resource.Status.OFFLINE,
                initialHours,
                null,
                null,
                minimum[1],
                minimum[0],
                null,
                null,
                null,
                null);
        assertThat(unit.terms(hours)
                        .withForced(forced)
                        .canKeepToForced(IntStream.range(0, hours)
                                .mapToObj(hour -> Period.ofMinutes(Instant.EPOCH.plusSeconds(3600L * hour), 60))
                                .toList()))
                .isEqualTo(exists);
    }

    private static ResourceParameters parameters(String name, Random random) {
        Double ramp = maybe(random, 0.1 + random.nextDouble());
        ResourceType type = ResourceType.values()[random.nextInt(ResourceType.values().length)];
        return new ResourceParameters(
                name,
                Zone.J,
                random.nextBoolean() ? null : type,
                maybe(random, 2),
                ramp,
                ramp,
                maybe(random, 10 * random.nextInt(5)),
                random.nextInt(30),
                random.nextInt(30),
                100.0 * random.nextInt(9),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static Offer offer(ResourceParameters resource, Instant hour, Random random) {
        OperatingMode mode = OperatingMode.values()[random.nextInt(3) > 0 ? 0 : random.nextInt(4)];
        Double regulationMw = maybe(random, 5);
        return new Offer(
                Market.DAY_AHEAD,
                hour,
                resource.name(),
                mode,
                10.0 * random.nextInt(4),
                40 + 10 * random.nextInt(6),
                100.0 * random.nextInt(9),
                maybe(random, 0),
                List.of(new EnergyBlock(100, random.nextInt(60))),
                maybe(random, 3),
                maybe(random, 2),
                maybe(random, 1),
                regulationMw,
                regulationMw,
                null);
    }

    private static Double maybe(Random random, double value) {
        return random.nextBoolean() ? value : null;
    }
}
