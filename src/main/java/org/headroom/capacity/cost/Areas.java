package org.headroom.capacity.cost;

import static java.util.Objects.requireNonNullElse;
import static org.headroom.grid.Quantities.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.capacity.PeakShares;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.transmission.SecurityCase;

/**
 * The state and its nested localities. Requirements are an array of MW with one entry for each locality, in the order
 * given. The state comes last in the numbering. Its requirement is fixed by the installed reserve margin or, if that is free, is one more entry.
 */
public final class Areas {
    public static final String STATE = "NYCA";
    public static final int MAX_LOCALITIES = 10;

    /** MW times dollars a kW, in millions. */
    private static final double MILLIONS = 1e-3;

    /** The state's own figures. */
    public record State(double irm, double peakLoadMw, double levelOfExcessMw, NetCone netCone) {
        public State {
            PeakShares.requireIrm(irm);
            SecurityCase.requirePeak(peakLoadMw);
            Quantities.requireMw("levelOfExcessMw", levelOfExcessMw);
        }
    }

    private final State state;
    private final List<Locality> localities;
    private final List<NetCone> curves;
    private final int[] parents;
    private final boolean irmIsFree;

    public Areas(State state, List<Locality> localities) {
        this(state, localities, false);
    }

    private Areas(State state, List<Locality> localities, boolean irmIsFree) {
        this.irmIsFree = irmIsFree;
        Quantities.requireAtMost("localities", localities, MAX_LOCALITIES);
        Names.requireDistinct("localities", localities, Locality::name);
        this.state = state;
        this.localities = List.copyOf(localities);
        this.curves = new ArrayList<>(
                Fields.map("localities", localities, it -> new NetCone(it.netCone(), it.netConeBasis())));
        this.curves.add(state.netCone);
        this.parents = Fields.map("localities", localities, it -> parentOf(it, localities)).stream()
                .mapToInt(parent -> parent)
                .toArray();
    }

    private static int parentOf(Locality locality, List<Locality> all) {
        if (locality.name().equals(STATE)) {
            throw new InvalidValueException("name", STATE + " is the whole state. Give the locality another name.");
        }
        int parent = all.size();
        for (int i = 0; i < all.size(); i++) {
            List<String> other = all.get(i).zones();
            boolean inside = other.containsAll(locality.zones());
            boolean overlaps =
                    !all.get(i).name().equals(locality.name()) && !Collections.disjoint(other, locality.zones());
            if (overlaps && inside == locality.zones().containsAll(other)) {
                throw new InvalidValueException(
                        "zones",
                        "These zones equal or partly overlap those of "
                                + all.get(i).name() + ". One must lie wholly inside the other.");
            } else if (overlaps
                    && inside
                    && (parent == all.size()
                            || other.size() < all.get(parent).zones().size())) {
                parent = i;
            }
        }
        return parent;
    }

    /** With every curve flat at one price, so that cost follows the state's requirement alone. */
    public Areas atOnePrice() {
        List<NetCone.NetConePoint> flat = List.of(new NetCone.NetConePoint(0, 1));
        return new Areas(
                new State(state.irm, state.peakLoadMw, state.levelOfExcessMw, new NetCone(flat, null)),
                localities.stream().map(locality -> locality.withNetCone(flat)).toList(),
                irmIsFree);
    }

    /** The state's margin is then only where a search starts. */
    public Areas withFreeIrm() {
        return new Areas(state, localities, true);
    }

    public boolean irmIsFree() {
        return irmIsFree;
    }

    /** The length of an array of requirements. */
    public int variables() {
        return count() + (irmIsFree ? 1 : 0);
    }

    public double peakLoadMw(int area) {
        return area == count() ? state.peakLoadMw : localities.get(area).peakLoadMw();
    }

    public double irm(double[] requirements) {
        return irmIsFree ? Math.rint((requirements[count()] / state.peakLoadMw - 1) * 1e12) / 1e12 : state.irm;
    }

    /** The most that the state may hold. */
    public double maxMw() {
        return irmIsFree ? (1 + PeakShares.MAX_IRM) * state.peakLoadMw : totalMw();
    }

    public State state() {
        return state;
    }

    public List<Locality> localities() {
        return localities;
    }

    /** How many localities there are, which is also the state's number. */
    public int count() {
        return localities.size();
    }

    /** The state has none, which is -1. */
    public int parent(int area) {
        return area == count() ? -1 : parents[area];
    }

    /** Whether a locality is the other, or lies inside it at any depth. */
    public boolean contains(int outer, int inner) {
        return inner == outer || (inner < count() && contains(outer, parents[inner]));
    }

    /** The state's requirement at the margin given. */
    public double totalMw() {
        return (1 + state.irm) * state.peakLoadMw;
    }

    /** An area's requirement less its children's. */
    public double ownMw(double[] requirements, int area) {
        double mw = requirementMw(requirements, area);
        for (int child = 0; child < count(); child++) {
            mw -= parents[child] == area ? requirements[child] : 0;
        }
        return mw;
    }

    /** Whether every area holds at least what its children must. */
    public boolean fit(double[] requirements) {
        for (int area = 0; area <= count(); area++) {
            if (ownMw(requirements, area) <= -1e-9) {
                return false;
            }
        }
        return requirementMw(requirements, count()) <= maxMw() + 1e-9;
    }

    /** Each requirement raised, where need be, to hold its children's. */
    public double[] raisedToFit(double[] requirements) {
        double[] raised = requirements.clone();
        for (int pass = 0; pass < variables(); pass++) {
            Arrays.setAll(raised, area -> raised[area] - Math.min(0, ownMw(raised, area)));
        }
        return raised;
    }

    public double costMillions(double[] requirements) {
        double cost = 0;
        for (int area = 0; area <= count(); area++) {
            cost += paidForMw(requirements, area) * price(requirements, area) * MILLIONS;
        }
        return cost;
    }

    /** What one more MW in the area costs, in millions. Its parent, if it has one, then buys one less. */
    public double marginalCost(double[] requirements, int area) {
        double slope = curves.get(area).slopeAt(quantityMw(requirements, area));
        return (price(requirements, area)
                        + paidForMw(requirements, area) * slope
                        - (area == count() ? 0 : price(requirements, parents[area])))
                * MILLIONS;
    }

    /** How far, within these distances of the requirements, the cost can lie under its tangent plane there, in millions. */
    public double maxGapUnderTangent(double[] requirements, double[] distancesMw) {
        double under = 0;
        for (int area = 0; area < variables(); area++) {
            double own = distancesMw[area];
            double children = 0;
            for (int child = 0; child < count(); child++) {
                children += parents[child] == area ? distancesMw[child] : 0;
            }
            NetCone.Curvature curvature = curves.get(area).curvatureNear(quantityMw(requirements, area), own);
            double paidFor = paidForMw(requirements, area);
            under -= Math.min(paidFor * curvature.leastAbove(), paidFor * curvature.mostAbove());
            // The rest is a slope, times the area's move, times that move less its children's.
            double worstMove = Math.min(own, children / 2);
            under += Math.max(
                    curvature.mostSlope() * worstMove * (children - worstMove),
                    -curvature.leastSlope() * own * (own + children));
        }
        return under * MILLIONS;
    }

    public CapacityCost cost(double[] requirements) {
        List<CapacityCost.AreaCost> areas = IntStream.rangeClosed(0, count())
                .mapToObj(area -> new CapacityCost.AreaCost(
                        name(area),
                        area == count() ? null : name(parents[area]),
                        round(requirementMw(requirements, area)),
                        round(quantityMw(requirements, area)),
                        round(price(requirements, area)),
                        round(paidForMw(requirements, area)),
                        round(paidForMw(requirements, area) * price(requirements, area) * MILLIONS)))
                .toList();
        List<Warning> warnings = new ArrayList<>();
        for (int area = 0; area <= count(); area++) {
            if (!curves.get(area).covers(quantityMw(requirements, area))) {
                warnings.add(new Warning(
                        CapacityWarningCode.BEYOND_CURVE,
                        "The quantity of " + name(area)
                                + " is outside its net CONE points, so its price is extrapolated. Add a point."));
            }
            if (paidForMw(requirements, area) < -0.001) {
                warnings.add(new Warning(
                        CapacityWarningCode.NEGATIVE_QUANTITY,
                        "The quantity of " + name(area)
                                + " is less than its children's. Its levelOfExcessMw must include theirs."));
            }
        }
        return new CapacityCost(round(costMillions(requirements)), areas, warnings);
    }

    /** At each locality's own {@code lcr}. */
    public double[] requirementsAsGiven() {
        double[] requirements = Fields.map("localities", localities, locality -> {
                    if (locality.lcr() == null) {
                        throw new InvalidValueException("lcr", "Each locality's lcr is needed here. Add it.");
                    }
                    return locality.lcr() * locality.peakLoadMw();
                })
                .stream()
                .mapToDouble(mw -> mw)
                .toArray();
        if (!fit(requirements)) {
            throw new InvalidValueException(
                    "localities",
                    "An area's requirement is less than those inside it add up to. Check each lcr and peakLoadMw, and irm.");
        }
        return requirements;
    }

    public Map<String, Double> lcrs(double[] requirements) {
        Map<String, Double> lcrs = new LinkedHashMap<>();
        IntStream.range(0, count())
                .forEach(i -> lcrs.put(
                        name(i), Math.rint(requirements[i] / localities.get(i).peakLoadMw() * 1e12) / 1e12));
        return lcrs;
    }

    private String name(int area) {
        return area == count() ? STATE : localities.get(area).name();
    }

    private double requirementMw(double[] requirements, int area) {
        return area < variables() ? requirements[area] : totalMw();
    }

    private double quantityMw(double[] requirements, int area) {
        return requirementMw(requirements, area)
                + (area == count()
                        ? state.levelOfExcessMw
                        : requireNonNullElse(localities.get(area).levelOfExcessMw(), 0.0));
    }

    private double paidForMw(double[] requirements, int area) {
        double mw = quantityMw(requirements, area);
        for (int child = 0; child < count(); child++) {
            mw -= parents[child] == area ? quantityMw(requirements, child) : 0;
        }
        return mw;
    }

    private double price(double[] requirements, int area) {
        return curves.get(area).at(quantityMw(requirements, area));
    }
}
