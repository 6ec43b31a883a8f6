package org.headroom.transmission;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * A seeded, synthetic network, with a DC power flow of its own that shares no code with the product. Buses count from 0, the first half is the source and
 * the rest the locality. Every bus has load and a generator. Three rings join them, so no two outages part it.
 */
record SmallNetwork(List<Double> loadMw, List<Double> outputMw, List<Double> capacityMw, List<Line> lines) {
    record Line(int from, int to, double reactance, double shiftDegrees, double normalMw, double emergencyMw) {}

    /** A line by its place, or a generator by its bus. Both are -1 for nothing. */
    record Loss(int line, int generator) {}

    static SmallNetwork of(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int buses = 2 * random.nextInt(2, 4);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < 2 * buses + 2; i++) {
            int from = i % buses;
            double normalMw = random.nextInt(60, 300);
            lines.add(new Line(
                    from,
                    (from + (i < 2 * buses ? 1 : 2)) % buses,
                    random.nextDouble(0.02, 0.2),
                    i == 0 ? random.nextDouble(-3, 3) : 0,
                    normalMw,
                    normalMw + random.nextInt(60)));
        }
        List<Double> loadMw = random.doubles(buses, 50, 200).boxed().toList();
        return new SmallNetwork(
                loadMw,
                loadMw.stream().map(mw -> mw * random.nextDouble(0.4, 1.6)).toList(),
                random.doubles(buses, 350, 600).boxed().toList(),
                lines);
    }

    int buses() {
        return loadMw.size();
    }

    boolean inLocality(int bus) {
        return bus >= buses() / 2;
    }

    SmallNetwork withRatingRaised(int line, double mw) {
        List<Line> raised = new ArrayList<>(lines);
        Line it = lines.get(line);
        raised.set(
                line, new Line(it.from, it.to, it.reactance, it.shiftDegrees, it.normalMw + mw, it.emergencyMw + mw));
        return new SmallNetwork(loadMw, outputMw, capacityMw, raised);
    }

    String matpower() {
        return "mpc.baseMVA = 100;\nmpc.bus = [%s];\nmpc.gen = [%s];\nmpc.branch = [%s];\n"
                .formatted(
                        rows(
                                buses(),
                                bus -> "%s 2 %s 0 0 0 %s 1 0 230 1 1.1 0.9"
                                        .formatted(bus + 1, loadMw.get(bus), inLocality(bus) ? 2 : 1)),
                        rows(
                                buses(),
                                bus -> "%s %s 0 0 0 1 100 1 %s 0"
                                        .formatted(bus + 1, outputMw.get(bus), capacityMw.get(bus))),
                        rows(lines.size(), i -> {
                            Line it = lines.get(i);
                            return "%s %s 0 %s 0 %s %s 0 0 %s 1"
                                    .formatted(
                                            it.from + 1,
                                            it.to + 1,
                                            it.reactance,
                                            it.normalMw,
                                            it.emergencyMw,
                                            it.shiftDegrees);
                        }));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(joining(";\n", "\n", "\n"));
    }

    /** With the first for nothing lost. */
    List<Loss> losses(boolean generators) {
        return Stream.concat(
                        IntStream.range(-1, lines.size()).mapToObj(line -> new Loss(line, -1)),
                        IntStream.range(buses() / 2, generators ? buses() : 0).mapToObj(bus -> new Loss(-1, bus)))
                .toList();
    }

    /** Solved afresh. The moves, by bus, come after the first loss. */
    double[] flows(Loss first, Loss second, double transferMw, double[] movedMw) {
        double[] generation = outputMw.stream().mapToDouble(mw -> mw).toArray();
        lose(first, generation);
        spread(generation, transferMw, bus -> !inLocality(bus));
        spread(generation, -transferMw, bus -> inLocality(bus) && bus != first.generator);
        Arrays.setAll(generation, bus -> generation[bus] + movedMw[bus]);
        lose(second, generation);
        double loadScale = outputMw.stream().mapToDouble(mw -> mw).sum()
                / loadMw.stream().mapToDouble(mw -> mw).sum();
        double[] injections = IntStream.range(0, buses())
                .mapToDouble(bus -> generation[bus] - loadScale * loadMw.get(bus))
                .toArray();
        double[] susceptances = IntStream.range(0, lines.size())
                .mapToDouble(i -> i == first.line || i == second.line ? 0 : 100 / lines.get(i).reactance)
                .toArray();
        double[][] matrix = new double[buses()][buses()];
        matrix[0][0] = 1_000;
        for (int i = 0; i < lines.size(); i++) {
            Line it = lines.get(i);
            matrix[it.from][it.from] += susceptances[i];
            matrix[it.to][it.to] += susceptances[i];
            matrix[it.from][it.to] -= susceptances[i];
            matrix[it.to][it.from] -= susceptances[i];
            injections[it.from] += susceptances[i] * Math.toRadians(it.shiftDegrees);
            injections[it.to] -= susceptances[i] * Math.toRadians(it.shiftDegrees);
        }
        double[] angles = new LUDecomposition(new Array2DRowRealMatrix(matrix))
                .getSolver()
                .solve(new ArrayRealVector(injections))
                .toArray();
        return IntStream.range(0, lines.size())
                .mapToDouble(i -> susceptances[i]
                        * (angles[lines.get(i).from]
                                - angles[lines.get(i).to]
                                - Math.toRadians(lines.get(i).shiftDegrees)))
                .toArray();
    }

    private void lose(Loss loss, double[] generation) {
        if (loss.generator >= 0) {
            spread(generation, generation[loss.generator], bus -> !inLocality(bus));
            generation[loss.generator] = 0;
        }
    }

    private void spread(double[] generation, double mw, IntPredicate among) {
        double totalMw = IntStream.range(0, buses())
                .filter(among)
                .mapToDouble(capacityMw::get)
                .sum();
        IntStream.range(0, buses()).filter(among).forEach(bus -> generation[bus] += mw * capacityMw.get(bus) / totalMw);
    }

    int inward(int line) {
        return (inLocality(lines.get(line).to) ? 1 : 0) - (inLocality(lines.get(line).from) ? 1 : 0);
    }

    double importMw(double[] flows) {
        return IntStream.range(0, flows.length)
                .mapToDouble(line -> inward(line) * flows[line])
                .sum();
    }
}
