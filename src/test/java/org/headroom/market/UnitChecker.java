package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import tools.jackson.databind.JsonNode;

/** One generator's limits, cost and best response, from its JSON alone and on another solver. */
final class UnitChecker {
    private static final double MW = 1e-5;

    private final JsonNode unit;
    private final double minMw;
    private final double headroomMw;

    /** Regulation, spin, ten-minute and thirty-minute reserve, and then each energy block. */
    private final double[] limits;

    private final double[] offers;

    UnitChecker(JsonNode unit, boolean dayAhead) {
        this.unit = unit;
        boolean online = !unit.path("status").asString("").equalsIgnoreCase("OFFLINE");
        boolean flexible = !unit.path("fixedSchedule").asBoolean(false);
        double maxMw = unit.get("maxMw").doubleValue();
        minMw = online ? unit.path("minMw").asDouble(0) : 0;
        headroomMw = maxMw - minMw;
        JsonNode blocks = unit.path("energyOffer");
        boolean offersEnergy = blocks.valueStream()
                .anyMatch(block -> Math.min(maxMw, block.get("upToMw").doubleValue()) > minMw);
        double rate = online && offersEnergy ? unit.path("responseRateMwPerMin").asDouble(0) : 0;
        double start = online ? 999 : unit.path("startMinutes").asDouble(999);
        limits = Arrays.copyOf(
                new double[] {
                    online ? unit.at("/regulationOffer/mw").asDouble(0) : 0,
                    10 * rate,
                    start <= 10 ? maxMw : 0,
                    start > 10 && start <= 30 ? maxMw : 20 * rate
                },
                4 + blocks.size());
        offers = new double[limits.length];
        offers[0] = unit.at("/regulationOffer/capacityPrice").asDouble(0)
                + 8 * unit.at("/regulationOffer/movementPrice").asDouble(0);
        for (int i = 0; i < 4; i++) {
            JsonNode offer = i == 0 || !dayAhead ? null : unit.at("/reserveOffer/" + TariffCurves.PRODUCTS.get(i - 1));
            limits[i] = !flexible || (offer != null && offer.isMissingNode()) ? 0 : limits[i];
            offers[i] = offer == null ? offers[i] : offer.asDouble(0);
        }
        for (int i = 0; i < blocks.size(); i++) {
            double from = Math.max(
                    minMw, i == 0 ? minMw : blocks.get(i - 1).get("upToMw").doubleValue());
            limits[4 + i] = online
                    ? Math.max(0, Math.min(maxMw, blocks.get(i).get("upToMw").doubleValue()) - from)
                    : 0;
            offers[4 + i] = blocks.get(i).get("price").doubleValue();
        }
    }

    String zone() {
        return unit.get("zone").asString();
    }

    /** A schedule is energy, regulation and the three reserves. */
    void assertFeasible(double[] schedule) {
        double[] sales = sales(schedule);
        for (int i = 0; i < sales.length; i++) {
            assertThat(sales[i]).as("sale %d of %s", i, unit).isBetween(-MW, limits[i] + MW);
        }
        assertThat(Arrays.stream(sales).skip(4).sum())
                .as("energy of %s", unit)
                .isCloseTo(schedule[0] - minMw, within(MW));
        assertThat(Arrays.stream(sales).sum()).as("capacity of %s", unit).isLessThanOrEqualTo(headroomMw + MW);
        assertThat(schedule[0] - schedule[1]).as("floor of %s", unit).isGreaterThanOrEqualTo(minMw - MW);
    }

    double cost(double[] schedule) {
        return dot(sales(schedule), offers);
    }

    /** Prices are in the order of a schedule, with regulation's including its weighted movement. */
    void assertBestResponse(double[] schedule, double[] prices) {
        double[] margins = IntStream.range(0, limits.length)
                .mapToDouble(i -> prices[i < 4 ? i + 1 : 0] - offers[i])
                .toArray();
        List<LinearConstraint> constraints = new ArrayList<>();
        constraints.add(new LinearConstraint(row(i -> 1), Relationship.LEQ, headroomMw));
        constraints.add(new LinearConstraint(row(i -> i == 0 ? 1 : i >= 4 ? -1 : 0), Relationship.LEQ, 0));
        IntStream.range(0, limits.length)
                .forEach(sale -> constraints.add(
                        new LinearConstraint(row(i -> i == sale ? 1 : 0), Relationship.LEQ, limits[sale])));
        double best = new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(margins, 0),
                        new LinearConstraintSet(constraints),
                        GoalType.MAXIMIZE,
                        new NonNegativeConstraint(true))
                .getValue();
        assertThat(dot(sales(schedule), margins))
                .as("profit of %s at %s", unit, Arrays.toString(prices))
                .isCloseTo(best, within(0.02));
    }

    private double[] sales(double[] schedule) {
        double[] sales = Arrays.copyOf(Arrays.copyOfRange(schedule, 1, 5), limits.length);
        double leftMw = schedule[0] - minMw;
        for (int i = 4; i < sales.length; i++) {
            sales[i] = Math.min(leftMw, limits[i]);
            leftMw -= sales[i];
        }
        return sales;
    }

    private double[] row(IntToDoubleFunction coefficient) {
        return IntStream.range(0, limits.length).mapToDouble(coefficient).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
