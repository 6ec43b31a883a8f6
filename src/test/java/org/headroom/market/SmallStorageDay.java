package org.headroom.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.Relationship;

/**
 * A random battery, a hydro plant with a daily limit, wind at a negative price and two thermal blocks, with a spin target. It finds the
 * least cost by trying each choice of charging or discharging, sharing no code with the model and on another solver.
 */
final class SmallStorageDay {

    static final int INTERVALS = 4;

    /** Each interval's columns. */
    private enum Column {
        CHARGE,
        DISCHARGE,
        SPIN,
        SPIN_SHORT,
        HYDRO,
        WIND,
        BASE,
        PEAK
    }

    private static final int WIDTH = Column.values().length;

    final double capacityMwh;
    final double initialMwh;
    final double finalMwh;
    final double efficiency;
    final double hours;
    private final double chargeMw;
    private final double dischargeMw;
    private final double dischargePrice;
    private final double hydroMwh;
    private final double spinMw;
    private final double[] loadMw;
    private final double[] windMw;

    SmallStorageDay(long seed) {
        Random random = new Random(seed);
        hours = random.nextBoolean() ? 1 : 0.5;
        chargeMw = 20 * random.nextInt(1, 5);
        dischargeMw = 20 * random.nextInt(1, 5);
        capacityMwh = 30 * random.nextInt(1, 5);
        initialMwh = capacityMwh * random.nextInt(3) / 2;
        finalMwh = 10 * random.nextInt(2);
        efficiency = 0.5 + 0.125 * random.nextInt(5);
        dischargePrice = 5 * random.nextInt(3);
        hydroMwh = 40 * random.nextInt(4);
        spinMw = 20 * random.nextInt(3);
        loadMw = random.ints(INTERVALS, 9_000, 30_000)
                .mapToDouble(hundredths -> hundredths / 100.0)
                .toArray();
        windMw = random.ints(INTERVALS, 0, 2).mapToDouble(windy -> 500 * windy).toArray();
    }

    String request() {
        return MarketSheet.dayAhead("""
                Base    A max=150 energy=150@20
                Battery A max=%s energy=%1$s@%s chargeMw=%s energyMwh=%s initialMwh=%s finalMwh=%s roundTripEfficiency=%s rate=99 SPIN=0
                Hydro   A max=60 energy=60@2 dailyEnergyMwh=%s
                Peak    A max=900 energy=900@70
                Wind    A max=500 energy=500@-25
                """.formatted(
                        dischargeMw, dischargePrice, chargeMw, capacityMwh, initialMwh, finalMwh, efficiency, hydroMwh)
                + MarketSheet.loads(
                        (int) (60 * hours),
                        IntStream.range(0, INTERVALS)
                                .mapToObj(t -> "%s ~ target NYCA.SPIN=%s ~ change Wind max=%s"
                                        .formatted(loadMw[t], spinMw, windMw[t]))
                                .toArray(String[]::new)));
    }

    /** The output is by resource, in the order of their names. */
    double costOf(double[] outputMw, double heldSpinMw) {
        return hours
                * (20 * outputMw[0]
                        + dischargePrice * Math.max(0, outputMw[1])
                        + 2 * outputMw[2]
                        + 70 * outputMw[3]
                        - 25 * outputMw[4]
                        + 775 * (spinMw - heldSpinMw));
    }

    double leastCost() {
        return IntStream.range(0, 1 << INTERVALS)
                .mapToDouble(this::leastCost)
                .min()
                .orElseThrow();
    }

    private double leastCost(int charging) {
        double[] costs = new double[WIDTH * INTERVALS];
        double[] levelRise = new double[costs.length];
        double[] hydro = new double[costs.length];
        List<LinearConstraint> rows = new ArrayList<>();
        for (int t = 0; t < INTERVALS; t++) {
            boolean charges = (charging >> t & 1) == 1;
            double[] prices = {0, dischargePrice, 0, 775, 2, -25, 20, 70};
            double[] limits = {charges ? chargeMw : 0, charges ? 0 : dischargeMw, 999, 999, 60, windMw[t], 150, 900};
            for (Column column : Column.values()) {
                costs[at(t, column)] = hours * prices[column.ordinal()];
                rows.add(new LinearConstraint(row(t, column), Relationship.LEQ, limits[column.ordinal()]));
            }
            rows.add(new LinearConstraint(
                    lessCharge(t, Column.DISCHARGE, Column.HYDRO, Column.WIND, Column.BASE, Column.PEAK),
                    Relationship.EQ,
                    loadMw[t]));
            rows.add(new LinearConstraint(lessCharge(t, Column.DISCHARGE, Column.SPIN), Relationship.LEQ, dischargeMw));
            rows.add(new LinearConstraint(row(t, Column.SPIN, Column.SPIN_SHORT), Relationship.GEQ, spinMw));
            rows.add(backing(levelRise, t));
            levelRise[at(t, Column.CHARGE)] = hours * efficiency;
            levelRise[at(t, Column.DISCHARGE)] = -hours;
            rows.add(backing(levelRise, t));
            rows.add(new LinearConstraint(levelRise.clone(), Relationship.LEQ, capacityMwh - initialMwh));
            hydro[at(t, Column.HYDRO)] = hours;
        }
        rows.add(new LinearConstraint(levelRise, Relationship.GEQ, finalMwh - initialMwh));
        rows.add(new LinearConstraint(hydro, Relationship.LEQ, hydroMwh));
        return SmallDay.minimum(costs, rows);
    }

    /** An hour of its spin is in store. */
    private LinearConstraint backing(double[] levelRise, int t) {
        double[] row = levelRise.clone();
        row[at(t, Column.SPIN)] = -1;
        return new LinearConstraint(row, Relationship.GEQ, -initialMwh);
    }

    private static double[] lessCharge(int t, Column... columns) {
        double[] row = row(t, columns);
        row[at(t, Column.CHARGE)] = -1;
        return row;
    }

    private static double[] row(int t, Column... columns) {
        double[] row = new double[WIDTH * INTERVALS];
        Stream.of(columns).forEach(column -> row[at(t, column)] = 1);
        return row;
    }

    private static int at(int t, Column column) {
        return t * WIDTH + column.ordinal();
    }
}
