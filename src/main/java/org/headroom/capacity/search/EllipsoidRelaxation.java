package org.headroom.capacity.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.ConvexLole;
import org.jspecify.annotations.Nullable;

/**
 * The least of a linear cost in a box, subject to a convex bound on LOLE meeting the limit. It is solved by the ellipsoid method, which needs
 * only subgradients and gives a lower bound at every step. Coordinates are scaled so that the box runs from -1 to 1.
 */
final class EllipsoidRelaxation {
    /** The ellipsoid's radius shrinks by a factor of e in about twice the dimensions squared. */
    private static final int MAX_SHRINKINGS = 16;

    private final ConvexLole lole;
    private final double limit;
    private final double[] middle;
    private final double[] halfWidths;
    private final double[] costs;

    /** At least two, as the method's formulas need. */
    private final int dimensions;

    private final double[] centre;
    private final double[][] shape;
    private final double[] gradient;
    private double lowerBound;
    private double leastFound = Double.POSITIVE_INFINITY;
    private double @Nullable [] optimum;
    private long work;

    /** It stops once the bound is within the accuracy of the least cost. */
    EllipsoidRelaxation(ConvexLole lole, double limit, Box box, double[] marginalCosts, double accuracy) {
        this.lole = lole;
        this.limit = limit;
        this.middle = box.centre();
        this.halfWidths = box.halfWidths();
        this.dimensions = Math.max(2, middle.length);
        this.costs = scaled(marginalCosts);
        this.centre = new double[dimensions];
        this.shape = new double[dimensions][dimensions];
        this.gradient = new double[middle.length];
        IntStream.range(0, dimensions).forEach(i -> shape[i][i] = dimensions);
        this.lowerBound = -Arrays.stream(costs).map(Math::abs).sum();
        int steps = MAX_SHRINKINGS * 2 * dimensions * dimensions;
        while (steps-- > 0 && lowerBound < leastFound - accuracy && step()) {
            work += lole.size() + 3L * dimensions * dimensions;
        }
    }

    /** Against the cost at the box's centre. It is infinite if nothing in the box meets the limit. */
    double lowerBound() {
        return lowerBound;
    }

    Optional<double[]> optimum() {
        return Optional.ofNullable(optimum);
    }

    long work() {
        return work;
    }

    /** Cuts away what is outside the box, or else over the limit, or else more expensive than the best. It is false if nothing more can be cut. */
    private boolean step() {
        for (int i = 0; i < dimensions; i++) {
            if (Math.abs(centre[i]) > 1) {
                double[] outward = new double[dimensions];
                outward[i] = Math.signum(centre[i]);
                return cut(outward, Math.abs(centre[i]) - 1);
            }
        }
        double[] point = Box.each(middle.length, i -> middle[i] + centre[i] * halfWidths[i]);
        double days = lole.at(point, gradient);
        if (!Candidate.meets(days, limit)) {
            return cut(scaled(gradient), days - limit);
        }
        double cost = dot(costs, centre);
        if (cost < leastFound) {
            leastFound = cost;
            optimum = point;
        }
        double reach = Math.sqrt(Math.max(0, dot(costs, times(costs))));
        lowerBound = Math.max(lowerBound, Math.min(leastFound, cost - reach));
        return cut(costs, cost - leastFound);
    }

    /** Keeps the part in which the normal's product is at least the excess under the centre's. */
    private boolean cut(double[] normal, double excess) {
        double[] direction = times(normal);
        double width = Math.sqrt(dot(normal, direction));
        if (excess > width) {
            lowerBound = leastFound;
        }
        if (!(excess < width)) {
            return false;
        }
        double depth = excess / width;
        double n = dimensions;
        double move = (1 + n * depth) / (n + 1);
        double shrink = 2 * move / (1 + depth) / (width * width);
        double growth = n * n * (1 - depth * depth) / (n * n - 1);
        for (int i = 0; i < dimensions; i++) {
            centre[i] -= move * direction[i] / width;
            for (int j = 0; j < dimensions; j++) {
                shape[i][j] = growth * (shape[i][j] - shrink * (direction[i] * direction[j]));
            }
        }
        return true;
    }

    private double[] scaled(double[] perMw) {
        return Box.each(dimensions, i -> i < perMw.length ? perMw[i] * halfWidths[i] : 0);
    }

    private double[] times(double[] vector) {
        return Box.each(dimensions, i -> dot(shape[i], vector));
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
