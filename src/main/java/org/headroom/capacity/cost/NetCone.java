package org.headroom.capacity.cost;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** The net cost of new entry against an area's quantity of capacity: linear between its points, and on past the ends down to zero. */
public final class NetCone {
    private static final double MAX_DOLLARS = 10_000;
    private static final int MAX_POINTS = 100;

    /**
     * A point on a net CONE curve.
     *
     * @param mw The area's installed capacity, in MW.
     * @param dollarsPerKwYear The net cost of new entry there.
     */
    public record NetConePoint(double mw, double dollarsPerKwYear) {
        public NetConePoint {
            Quantities.requireMw("mw", mw);
            requireDollars("dollarsPerKwYear", dollarsPerKwYear);
        }
    }

    /**
     * A net CONE curve as NYISO builds it.
     *
     * @param requirementMw The capacity at which the middle revenue was estimated, in MW.
     * @param grossConeDollarsPerKwYear The peaking plant's gross cost of new entry.
     * @param netRevenuesDollarsPerKwYear The peaking plant's net energy and ancillary revenues at -6%, -3%, 0, +3% and +6% of requirementMw.
     */
    public record NetConeBasis(
            double requirementMw, double grossConeDollarsPerKwYear, List<Double> netRevenuesDollarsPerKwYear) {
        public NetConeBasis {
            Quantities.requireBetween("requirementMw", requirementMw, 1, Quantities.MAX_MW / 1.06, "Give it in MW.");
            requireDollars("grossConeDollarsPerKwYear", grossConeDollarsPerKwYear);
            if (netRevenuesDollarsPerKwYear.size() != 5) {
                throw new InvalidValueException(
                        "netRevenuesDollarsPerKwYear", "Give five, for -6%, -3%, 0, +3% and +6% of requirementMw.");
            }
            Fields.check(
                    "netRevenuesDollarsPerKwYear",
                    netRevenuesDollarsPerKwYear,
                    revenue -> Quantities.requireBetween(
                            "", revenue, 0, grossConeDollarsPerKwYear, "Revenue cannot be above gross CONE."));
        }

        List<NetConePoint> points() {
            return IntStream.range(0, 5)
                    .mapToObj(i -> new NetConePoint(
                            requirementMw * (0.94 + 0.03 * i),
                            grossConeDollarsPerKwYear - netRevenuesDollarsPerKwYear.get(i)))
                    .toList();
        }
    }

    private final List<NetConePoint> points;

    /** The quantities at which the slope may change, in order. */
    private final double[] corners;

    /** From exactly one of the two forms. A single point is a flat curve. */
    public NetCone(@Nullable List<NetConePoint> given, @Nullable NetConeBasis basis) {
        if ((given == null) == (basis == null) || (given != null && given.isEmpty())) {
            throw new InvalidValueException(
                    "netCone", "Give either netCone, with at least one point, or netConeBasis.");
        }
        points = given == null ? requireNonNull(basis).points() : List.copyOf(given);
        Quantities.requireAtMost("netCone", points, MAX_POINTS);
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).mw < points.get(i - 1).mw + 0.001) {
                throw new InvalidValueException(
                        "netCone/" + i + "/mw", "Each point must be at more MW than the one before. Sort them.");
            }
        }
        corners = DoubleStream.concat(
                        points.stream().mapToDouble(NetConePoint::mw),
                        IntStream.range(0, points.size() - 1)
                                .filter(segment -> slopeOf(segment) != 0)
                                .mapToDouble(segment -> points.get(segment).mw
                                        - points.get(segment).dollarsPerKwYear / slopeOf(segment)))
                .sorted()
                .toArray();
    }

    private static void requireDollars(String field, double dollars) {
        Quantities.requireBetween(field, dollars, 0, MAX_DOLLARS, "Give it in dollars for a kW for a year.");
    }

    /** Its points, all moved up or down. */
    public List<NetConePoint> raisedBy(double dollars) {
        return points.stream()
                .map(point -> new NetConePoint(point.mw, point.dollarsPerKwYear + dollars))
                .toList();
    }

    /** In $/kW-year. */
    public double at(double mw) {
        int segment = segmentOf(mw);
        return Math.max(0, points.get(segment).dollarsPerKwYear + slopeOf(segment) * (mw - points.get(segment).mw));
    }

    double slopeAt(double mw) {
        return at(mw) == 0 ? 0 : slopeOf(segmentOf(mw));
    }

    /** Whether the price there rests on the points, and not on carrying their line on. */
    boolean covers(double mw) {
        return points.size() == 1 || (mw >= points.get(0).mw && mw <= points.get(points.size() - 1).mw);
    }

    /** The least and most, within a distance of a quantity, of the slope and of how far the price lies above the tangent there. */
    record Curvature(double leastSlope, double mostSlope, double leastAbove, double mostAbove) {}

    Curvature curvatureNear(double mw, double distanceMw) {
        double price = at(mw);
        double tangent = slopeAt(mw);
        DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
        DoubleSummaryStatistics above = new DoubleSummaryStatistics();
        slopes.accept(tangent);
        double from = mw - distanceMw;
        above.accept(at(from) - price + tangent * distanceMw);
        for (int corner = 0; corner <= corners.length; corner++) {
            double to = Math.min(mw + distanceMw, corner < corners.length ? corners[corner] : Double.POSITIVE_INFINITY);
            if (to > from) {
                slopes.accept(slopeAt((from + to) / 2));
                above.accept(at(to) - price - tangent * (to - mw));
                from = to;
            }
        }
        return new Curvature(slopes.getMin(), slopes.getMax(), above.getMin(), above.getMax());
    }

    private int segmentOf(double mw) {
        int segment = 0;
        while (segment + 2 < points.size() && mw > points.get(segment + 1).mw) {
            segment++;
        }
        return segment;
    }

    private double slopeOf(int segment) {
        if (segment + 1 == points.size()) {
            return 0;
        }
        NetConePoint from = points.get(segment);
        NetConePoint to = points.get(segment + 1);
        return (to.dollarsPerKwYear - from.dollarsPerKwYear) / (to.mw - from.mw);
    }
}
