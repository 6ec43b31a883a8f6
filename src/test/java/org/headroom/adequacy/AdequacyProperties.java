package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.adequacy.network.AdequacyScreen;
import org.headroom.adequacy.network.LossSharing;
import org.headroom.adequacy.network.MaxFlow;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.Batches;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.simulation.YearSimulator;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;

class AdequacyProperties {
    @Property(seed = "9", tries = 3000, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void flowsFindWhatTryingEverySetOfZonesFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int zones = 1 + random.nextInt(7);
        List<Tie> ties = ties(random, zones, random.nextInt(2 * zones), 0);
        double[] margins =
                random.ints(zones, -8, 9).mapToDouble(tens -> 10 * tens).toArray();
        double[][] limits = new double[zones][zones];
        ties.forEach(tie -> {
            limits[Integer.parseInt(tie.from())][Integer.parseInt(tie.to())] += tie.forwardMw();
            limits[Integer.parseInt(tie.to())][Integer.parseInt(tie.from())] += tie.reverseMw();
        });
        Network network = new Network(
                zones,
                ties.stream()
                        .map(tie -> new Network.Link(
                                Integer.parseInt(tie.from()),
                                Integer.parseInt(tie.to()),
                                Watts.of(tie.forwardMw()),
                                Watts.of(tie.reverseMw())))
                        .toList());
        long[] watts = Arrays.stream(margins).mapToLong(Watts::of).toArray();

        long shortZones = new MaxFlow(network).shortZones(watts, network.fullLimits());
        double[] unserved = new LossSharing(network).unserved(watts, network.fullLimits(), shortZones);

        assertThat(shortZones).isEqualTo(Cuts.shortSet(margins, limits));
        assertThat(Arrays.stream(unserved).map(Watts::toMw).toArray())
                .containsExactly(Cuts.unserved(margins, limits), within(1e-4));
        AdequacyScreen screen = new AdequacyScreen(network, 1);
        IntStream.range(0, zones).forEach(zone -> screen.margins(zone)[0] = watts[zone]);
        screen.run(0, 1);
        assertThat(shortZones == 0 || screen.couldBeShort(0))
                .as("the screen keeps every short state")
                .isTrue();
    }

    @Property(seed = "10", tries = 25, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void smallMeshedSystemsMatchExactEnumeration(@ForAll long seed) {
        PowerSystem system = smallSystem(new Random(seed));
        Enumeration exact = new Enumeration(system);

        AdequacyResult result = Simulations.run(system, 20_000);

        assertAgrees(result.loleDays(), exact.loleDays);
        assertAgrees(result.loleDailyPeakDays(), exact.loleDailyPeakDays);
        assertAgrees(result.lolhHours(), exact.lolhHours);
        assertAgrees(result.eueMwh(), Arrays.stream(exact.eueMwhByZone).sum());
        result.zones().forEach(zone -> assertAgrees(zone.eueMwh(), exact.eueMwhByZone[Integer.parseInt(zone.name())]));
    }

    @Property(seed = "11", tries = 10, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void neitherThreadsNorTheOrderOfInputsChangeADigit(@ForAll long seed) {
        PowerSystem system = smallSystem(new Random(seed));
        PowerSystem shuffled = system.withZones(shuffled(system.zones(), seed), null)
                .withUnits(shuffled(system.units(), seed))
                .withTies(shuffled(system.ties(), seed));
        ExecutorService two = Executors.newFixedThreadPool(2);
        try {
            assertThat(Simulations.run(shuffled, 3_333, two)).isEqualTo(Simulations.run(system, 3_333, Runnable::run));
        } finally {
            two.shutdown();
        }
    }

    @Example
    void screeningFindsExactlyTheShortStatesThatLookingAtEveryStateFinds() {
        SystemModel model = new SystemModel(SyntheticSystem.newYorkLike(1));
        long[] adjustments = model.watts(Map.of("J", -1200.0, "K", -500.0, "C", -1500.0));
        // So much less that every state could be short.
        long rangeWatts = Watts.of(100_000);
        MaxFlow flow = new MaxFlow(model.network());
        List<String> screened = new ArrayList<>();
        List<String> all = new ArrayList<>();
        int[] visited = {0};

        new YearSimulator(model, 1, adjustments, (hour, bin, margins, limits, unpaid) -> {
                    if (flow.shortZones(margins, limits) != 0) {
                        screened.add(hour + " " + bin + Arrays.toString(margins));
                    }
                })
                .simulate(Batches.FULL_FROM_YEAR, Batches.FULL_FROM_YEAR + 20);
        new YearSimulator(
                        model,
                        1,
                        Arrays.stream(adjustments)
                                .map(watts -> watts - rangeWatts)
                                .toArray(),
                        (hour, bin, lowered, limits, unpaid) -> {
                            long[] margins = Arrays.stream(lowered)
                                    .map(watts -> watts + rangeWatts)
                                    .toArray();
                            visited[0]++;
                            if (flow.shortZones(margins, limits) != 0) {
                                all.add(hour + " " + bin + Arrays.toString(margins));
                            }
                        })
                .simulate(Batches.FULL_FROM_YEAR, Batches.FULL_FROM_YEAR + 20);

        assertThat(visited[0]).isEqualTo(20 * 8760 * 7);
        assertThat(screened).hasSizeGreaterThan(200).isEqualTo(all);
    }

    /** Two hundred comparisons are made, so each is allowed four standard errors, and a loss too rare to have been drawn. */
    private static void assertAgrees(Estimate estimate, double exact) {
        assertThat(estimate.mean()).isCloseTo(exact, within(4 * estimate.standardError() + 1e-3));
    }

    private static PowerSystem smallSystem(Random random) {
        int hours = 24 + random.nextInt(40);
        List<SystemZone> zones = IntStream.range(0, 4)
                .mapToObj(zone -> zone == 3
                        ? new SystemZone("3", null, null, null, null)
                        : new SystemZone(
                                "" + zone,
                                tens(random, hours, 7),
                                List.of(1.0, 0.75 + 0.25 * random.nextInt(4)),
                                10.0 * random.nextInt(2),
                                null))
                .toList();
        List<Unit> units = IntStream.range(0, 4)
                .mapToObj(i -> new Unit(
                        "U" + i,
                        "" + i % 3,
                        10 * random.nextInt(5, 10),
                        0.02 + 0.15 * random.nextDouble(),
                        1 + random.nextInt(30),
                        i == 0 ? 20.0 : null,
                        i == 0 ? 0.2 : null,
                        i < 2
                                ? List.of(
                                        new Unit.PlannedOutage(5 + i, 5 + random.nextInt(1, 9)),
                                        new Unit.PlannedOutage(9, 11))
                                : null,
                        null,
                        null,
                        null))
                .toList();
        return new PowerSystem(
                null,
                List.of(0.7, 0.3),
                zones,
                units,
                List.of(new Profile("Wind", "1", 30, tens(random, hours, 3))),
                ties(random, 4, 7, 2),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static List<Tie> ties(Random random, int zones, int count, int unreliable) {
        return IntStream.range(0, zones == 1 ? 0 : count)
                .mapToObj(i -> {
                    int from = random.nextInt(zones);
                    int to = (from + 1 + random.nextInt(zones - 1)) % zones;
                    return new Tie(
                            "T" + i,
                            "" + from,
                            "" + to,
                            10 * random.nextInt(5),
                            10 * random.nextInt(5),
                            i < unreliable ? 0.2 : null,
                            i < unreliable ? 3.0 : null,
                            null,
                            null,
                            null);
                })
                .toList();
    }

    private static List<Double> tens(Random random, int count, int most) {
        return random.ints(count, 0, most + 1).mapToObj(tens -> 10.0 * tens).toList();
    }

    private static <T> List<T> shuffled(List<T> list, long seed) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, new Random(seed));
        return copy;
    }
}
