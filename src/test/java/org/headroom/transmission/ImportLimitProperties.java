package org.headroom.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.headroom.grid.Progress;
import org.headroom.testing.FewerTries;
import org.headroom.testing.Json;
import org.headroom.transmission.SmallNetwork.Loss;
import org.headroom.transmission.file.CaseFile;
import org.headroom.transmission.limit.ImportLimit;
import org.headroom.transmission.limit.ImportLimitRequest;
import org.headroom.transmission.limit.ImportLimitSearch;
import org.headroom.transmission.limit.Transfer;
import org.headroom.transmission.network.NetworkCase;
import tools.jackson.databind.node.ObjectNode;

class ImportLimitProperties {
    private static final double MIN_SHIFT_FACTOR = 0.05;
    private static final Loss NOTHING = new Loss(-1, -1);

    @Property(seed = "21", tries = 160, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void theLimitIsThatOfAPowerFlowForEveryPair(
            @ForAll long seed, @ForAll boolean allMonitored, @ForAll boolean generators) {
        SmallNetwork network = SmallNetwork.of(seed);
        double[] still = new double[network.buses()];
        double lowestMw = Double.POSITIVE_INFINITY;
        for (Loss first : network.losses(generators)) {
            double baseImportMw = network.importMw(network.flows(first, NOTHING, 0, still));
            for (Loss second : network.losses(generators)) {
                double[] before = network.flows(first, second, 0, still);
                double[] after = network.flows(first, second, 1, still);
                for (int line = 0; line < before.length; line++) {
                    double shift = counted(after[line] - before[line], network, first, second, line);
                    if ((allMonitored || network.inward(line) != 0) && shift != 0) {
                        lowestMw = Math.min(
                                lowestMw,
                                baseImportMw
                                        + (Math.copySign(rating(network, line, second), shift) - before[line]) / shift);
                    }
                }
            }
        }

        assertThat(limit(network, allMonitored, generators, null).importLimitMw())
                .isCloseTo(Math.max(0, lowestMw), within(1e-4));
        Statistics.collect(lowestMw > 0);
        FewerTries.requireCoverage(secure ->
                Stream.of(true, false).forEach(it -> secure.check(it).count(count -> count >= 5)));
    }

    @Property(seed = "22", tries = 60, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aHigherRatingNeverLowersTheLimit(@ForAll long seed, @ForAll boolean allMonitored, @ForAll boolean redispatch) {
        SmallNetwork network = SmallNetwork.of(seed);
        RandomGenerator random = new SplittableRandom(seed);
        double limitMw = 0;
        for (int step = 0; step < 6; step++) {
            ImportLimit limit = limit(network, allMonitored, true, redispatch ? 50.0 : null);
            assertThat(limit.importLimitMw()).isGreaterThan(limitMw - 1e-4);
            limitMw = limit.importLimitMw();
            List<String> names = CaseFile.read(network.matpower()).branches().stream()
                    .map(NetworkCase.Branch::name)
                    .toList();
            int line = step % 2 == 0
                    ? names.indexOf(limit.limits().get(0).limitingElement())
                    : random.nextInt(names.size());
            network = network.withRatingRaised(line, random.nextDouble(1, 60));
        }
    }

    /** With two generators on each side, a redispatch is one amount in each, so a fine grid of both can be tried. */
    @Property(seed = "23", tries = 30, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void redispatchFindsTheBestOfAGridOfMoves(@ForAll long seed) {
        SmallNetwork network = SmallNetwork.of(seed);
        Assume.that(network.buses() == 4);
        double mostMw = 20;
        double lowestMw = network.losses(true).stream()
                .mapToDouble(first -> bestOnGrid(network, first, mostMw))
                .min()
                .orElseThrow();

        // The grid's steps of 0.25 MW can miss the best move by a little.
        assertThat(limit(network, false, true, mostMw).importLimitMw())
                .isBetween(Math.max(0, lowestMw) - 1e-4, Math.max(0, lowestMw) + 1);
    }

    private static double bestOnGrid(SmallNetwork network, Loss first, double mostMw) {
        double[] still = new double[4];
        double baseImportMw = network.importMw(network.flows(first, NOTHING, 0, still));
        // For one direction of a line: its room, and its flow for a MW of transfer, of a move in the source and of one
        // in the locality, and the shift factor that counts.
        List<double[]> rows = new ArrayList<>();
        for (Loss second : network.losses(true)) {
            double[] base = network.flows(first, second, 0, still);
            List<double[]> more = List.of(
                    network.flows(first, second, 1, still),
                    network.flows(first, second, 0, new double[] {1, -1, 0, 0}),
                    network.flows(first, second, 0, new double[] {0, 0, 1, -1}));
            IntStream.range(0, base.length)
                    .filter(line -> network.inward(line) != 0)
                    .forEach(line -> IntStream.of(-1, 1)
                            .forEach(sign -> rows.add(new double[] {
                                rating(network, line, second) - sign * base[line],
                                sign * (more.get(0)[line] - base[line]),
                                sign * (more.get(1)[line] - base[line]),
                                sign * (more.get(2)[line] - base[line]),
                                sign * counted(more.get(0)[line] - base[line], network, first, second, line)
                            })));
        }
        double bestMw = Double.NEGATIVE_INFINITY;
        for (double inSource = -mostMw; inSource <= mostMw; inSource += 0.25) {
            double leftMw = first.generator() >= 0 ? 0 : mostMw - Math.abs(inSource);
            for (double inLocality = -leftMw; inLocality <= leftMw; inLocality += 0.25) {
                double transferMw = Double.POSITIVE_INFINITY;
                for (double[] row : rows) {
                    double addedMw = row[2] * inSource + row[3] * inLocality;
                    if (row[4] > 0) {
                        transferMw = Math.min(transferMw, (row[0] - addedMw) / row[4]);
                    } else if (addedMw > Math.max(0, row[0] + row[1] * baseImportMw) + 1e-9) {
                        transferMw = Double.NEGATIVE_INFINITY;
                    }
                }
                bestMw = Math.max(bestMw, baseImportMw + transferMw);
            }
        }
        return bestMw;
    }

    /** When a generator is lost second, the line's share of the transfer before that counts too. */
    private static double counted(double shift, SmallNetwork network, Loss first, Loss second, int line) {
        if (Math.abs(shift) >= MIN_SHIFT_FACTOR || second.generator() < 0) {
            return Math.abs(shift) >= MIN_SHIFT_FACTOR ? shift : 0;
        }
        double[] still = new double[network.buses()];
        double before = network.flows(first, NOTHING, 1, still)[line] - network.flows(first, NOTHING, 0, still)[line];
        return Math.abs(before) < MIN_SHIFT_FACTOR ? 0 : before > 0 ? Math.max(1e-4, shift) : Math.min(-1e-4, shift);
    }

    private static double rating(SmallNetwork network, int line, Loss second) {
        return second.equals(NOTHING)
                ? network.lines().get(line).normalMw()
                : network.lines().get(line).emergencyMw();
    }

    private static ImportLimit limit(
            SmallNetwork network, boolean allMonitored, boolean generators, Double redispatchMw) {
        ObjectNode request =
                (ObjectNode) Json.MAPPER.readTree("{\"networkCase\": \"small\", \"locality\": {\"areas\": [2]}}");
        request.put("generatorOutages", generators).put("redispatchMw", redispatchMw);
        if (allMonitored) {
            request.putObject("alsoMonitored").put("minKv", 230);
        }
        return ImportLimitSearch.run(
                new Transfer(
                        CaseFile.read(network.matpower()), Json.MAPPER.treeToValue(request, ImportLimitRequest.class)),
                Progress.IGNORED);
    }
}
