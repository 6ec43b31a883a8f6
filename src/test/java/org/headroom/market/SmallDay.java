package org.headroom.market;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;

/**
 * A few random generators on one bus, with a 10-minute target. It works out what any commitment costs from the rules as
 * the docs state them, sharing no code with the model and on another solver.
 */
final class SmallDay {
    static final int UNITS = 3;
    static final int INTERVALS = 4;

    private static final double SHED_PRICE = 11_000;
    private static final double SHORTAGE_PRICE = 750;

    /** For each unit: energy above its minimum, and reserve. Then shedding, surplus and shortage. */
    private static final int COLUMNS = 2 * UNITS + 3;

    private final class Generator {
        private final double[] minMw = new double[INTERVALS];
        private final double usualMw = 10 * random.nextInt(1, 5);
        private final double maxMw = 100 + 10 * random.nextInt(10);
        private final double price = 20 + random.nextInt(4_000) / 100.0;
        private final double reservePrice = random.nextInt(800) / 100.0;
        private final double spinMw = 10 * random.nextInt(5);
        private final boolean quick = random.nextBoolean();
        private final Double up = random.nextInt(3) == 0 ? null : 0.25 * random.nextInt(1, 5);
        private final Double down = random.nextInt(3) == 0 ? null : 0.25 * random.nextInt(1, 5);
        private final boolean initiallyOn = random.nextBoolean();
        private final double initialMw = initiallyOn ? 60 + random.nextInt(40) : 0;
        private final int initialHours = random.nextInt(1, 4);
        private final int minUp = random.nextInt(4);
        private final int minDown = random.nextInt(4);
        private final boolean mustRun = initiallyOn && random.nextInt(5) == 0;
        private final double startup = random.nextInt(3_000);
        private final double minGen = 500 + random.nextInt(2_500);

        private final double coldStartup = startup + 1_500 * random.nextInt(2);
        private final int coldAfterHours = random.nextInt(2, 4);
        private final double startupMw = random.nextBoolean() ? 999 : 10 * random.nextInt(2, 11);
        private final double shutdownMw = random.nextBoolean() ? 999 : 10 * random.nextInt(2, 11);
        private final boolean shared = random.nextInt(3) == 0;

        Generator() {

            Arrays.setAll(minMw, t -> usualMw + 25 * random.nextInt(2));
        }
    }

    private final Random random;
    private final List<Generator> fleet;
    private final double[] minutes = new double[INTERVALS];
    private final double[] loadMw = new double[INTERVALS];
    private final double targetMw;

    SmallDay(long seed) {
        random = new Random(seed);
        fleet = Stream.generate(Generator::new).limit(UNITS).toList();
        Arrays.setAll(minutes, t -> seed % 2 == 0 ? 60 : 30 + 30 * random.nextInt(3));
        Arrays.setAll(loadMw, t -> 90 + random.nextInt(22_000) / 100.0);
        targetMw = 20 * random.nextInt(5);
    }

    /** With statuses, a clearing that has them; without, a commitment study. */
    String request(boolean[][] online) {
        StringBuilder sheet = new StringBuilder();
        for (int i = 0; i < UNITS; i++) {
            Generator it = fleet.get(i);
            sheet.append("U%s A max=%s energy=%s@%s rate=%s start=%s SPIN=%s TEN=%s"
                            .formatted(
                                    i,
                                    it.maxMw,
                                    it.maxMw,
                                    it.price,
                                    it.spinMw / 10,
                                    it.quick ? 10 : 60,
                                    it.reservePrice,
                                    it.reservePrice))
                    .append(" startupMw=%s shutdownMw=%s %s min=%s initial=%s%s%s\n"
                            .formatted(
                                    it.startupMw,
                                    it.shutdownMw,
                                    it.shared ? "shared" : "",
                                    it.usualMw,
                                    it.initialMw,
                                    it.up == null ? "" : " up=" + it.up,
                                    it.down == null ? "" : " down=" + it.down));
            if (online == null) {
                sheet.append("commit U%s %s hours=%s minUp=%s minDown=%s startup=%s cold=%s@%s minGen=%s %s\n"
                        .formatted(
                                i,
                                it.initiallyOn ? "online" : "offline",
                                it.initialHours,
                                it.minUp,
                                it.minDown,
                                it.startup,
                                it.coldAfterHours,
                                it.coldStartup,
                                it.minGen,
                                it.mustRun ? "mustRun" : ""));
            }
        }
        OffsetDateTime start = OffsetDateTime.parse("2026-07-15T10:00-04:00");
        for (int t = 0; t < INTERVALS; t++) {
            sheet.append("%s %s %s\nload A=%s\ntarget NYCA.TEN=%s\n"
                    .formatted(t == 0 ? "at" : "interval", start.toInstant(), minutes[t], loadMw[t], targetMw));
            for (int i = 0; i < UNITS; i++) {
                sheet.append("change U%s min=%s %s\n"
                        .formatted(
                                i, fleet.get(i).minMw[t], online == null ? "" : online[i][t] ? "online" : "offline"));
            }
            start = start.plusMinutes((long) minutes[t]);
        }
        return online == null ? MarketSheet.commitment(sheet.toString()) : MarketSheet.dayAhead(sheet.toString());
    }

    static boolean[][] statuses(int bits) {
        boolean[][] online = new boolean[UNITS][INTERVALS];
        for (int bit = 0; bit < UNITS * INTERVALS; bit++) {
            online[bit / INTERVALS][bit % INTERVALS] = (bits >> bit & 1) == 1;
        }
        return online;
    }

    /** Infinite if it breaks a minimum time, a must-run or a ramp. */
    double commitmentCost(boolean[][] online) {
        double cost = 0;
        boolean[][] resting = new boolean[UNITS][INTERVALS];
        for (int i = 0; i < UNITS; i++) {
            Generator it = fleet.get(i);
            boolean was = it.initiallyOn;
            double hours = it.initialHours;
            for (int t = 0; t < INTERVALS; t++) {
                boolean is = online[i][t];
                if ((it.mustRun && !is) || (is != was && hours < (was ? it.minUp : it.minDown))) {
                    return Double.POSITIVE_INFINITY;
                }
                cost += is ? it.minGen * hours(t) : 0;
                cost += !is || was ? 0 : hours >= it.coldAfterHours ? it.coldStartup : it.startup;
                hours = is == was ? hours : 0;
                resting[i][t] = !is && hours < it.minDown;
                hours += hours(t);
                was = is;
            }
        }
        return cost + dispatchCost(online, resting, new double[INTERVALS]);
    }

    double hours(int t) {
        return minutes[t] / 60;
    }

    double dispatchCost(boolean[][] online, boolean[][] resting, double[] extraLoadMw) {
        double[] costs = new double[COLUMNS * INTERVALS];
        List<LinearConstraint> rows = new ArrayList<>();
        for (int t = 0; t < INTERVALS; t++) {
            int first = t * COLUMNS;
            double[] balance = row(first + 2 * UNITS);
            balance[first + 2 * UNITS + 1] = -1;
            double[] reserve = row(first + 2 * UNITS + 2);
            double unmetMw = loadMw[t] + extraLoadMw[t];
            costs[first + 2 * UNITS] = SHED_PRICE * hours(t);
            costs[first + 2 * UNITS + 1] = SHED_PRICE * hours(t);
            costs[first + 2 * UNITS + 2] = SHORTAGE_PRICE * hours(t);
            for (int i = 0; i < UNITS; i++) {
                Generator it = fleet.get(i);
                int energy = first + 2 * i;
                costs[energy] = it.price * hours(t);
                costs[energy + 1] = it.reservePrice * hours(t);
                balance[energy] = 1;
                reserve[energy + 1] = 1;
                if (online[i][t]) {
                    unmetMw -= it.minMw[t];
                    rows.add(new LinearConstraint(row(energy, energy + 1), Relationship.LEQ, it.maxMw - it.minMw[t]));
                    rows.add(new LinearConstraint(row(energy + 1), Relationship.LEQ, it.spinMw));
                } else {
                    rows.add(new LinearConstraint(row(energy), Relationship.LEQ, 0));
                    rows.add(new LinearConstraint(
                            row(energy + 1), Relationship.LEQ, it.quick && !resting[i][t] ? it.maxMw : 0));
                }
                addRamps(rows, it, online[i], t, energy);
            }
            rows.add(new LinearConstraint(balance, Relationship.EQ, unmetMw));
            rows.add(new LinearConstraint(reserve, Relationship.GEQ, targetMw));
        }
        return minimum(costs, rows);
    }

    /** Infinite if there is no solution. */
    static double minimum(double[] costs, List<LinearConstraint> rows) {
        try {
            return new SimplexSolver()
                    .optimize(
                            new MaxIter(10_000),
                            new LinearObjectiveFunction(costs, 0),
                            new LinearConstraintSet(rows),
                            new NonNegativeConstraint(true))
                    .getValue();
        } catch (MathIllegalStateException infeasible) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Running on both sides, the whole output ramps. Across a start or a stop, only what is above the minimum does. */
    private void addRamps(List<LinearConstraint> rows, Generator it, boolean[] online, int t, int energy) {
        boolean ran = t == 0 ? it.initiallyOn : online[t - 1];
        double[] change = row(energy);
        double knownMw = 0;
        if (t > 0) {
            change[energy - COLUMNS] = -1;
            knownMw = ran && online[t] ? it.minMw[t] - it.minMw[t - 1] : 0;
        } else if (ran) {
            knownMw = (online[t] ? it.minMw[0] : it.usualMw) - it.initialMw;
        }
        if (it.up != null) {
            double[] rise = change.clone();
            rise[energy + 1] = it.shared && online[t] ? 1 : 0;
            rows.add(new LinearConstraint(rise, Relationship.LEQ, it.up * minutes[t] - knownMw));
        }
        if (online[t] && !ran) {
            rows.add(new LinearConstraint(
                    row(energy, energy + 1), Relationship.LEQ, Math.max(0, it.startupMw - it.minMw[t])));
        } else if (ran && !online[t] && t > 0) {
            rows.add(new LinearConstraint(
                    row(energy - COLUMNS, energy + 1 - COLUMNS),
                    Relationship.LEQ,
                    Math.max(0, it.shutdownMw - it.minMw[t - 1])));
        } else if (ran && !online[t]) {
            rows.add(new LinearConstraint(row(), Relationship.LEQ, Math.max(it.shutdownMw, it.usualMw) - it.initialMw));
        }
        if (it.down != null) {
            rows.add(new LinearConstraint(change, Relationship.GEQ, -it.down * minutes[t] - knownMw));
        }
    }

    private static double[] row(int... ones) {
        double[] row = new double[COLUMNS * INTERVALS];
        IntStream.of(ones).forEach(column -> row[column] = 1);
        return row;
    }
}
