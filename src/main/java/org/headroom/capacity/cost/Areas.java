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
import org.headroom.capacity.PeakShares;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;

/**
 * The state and its nested localities. Requirements are an array of MW with one entry for each locality, in the order
 * given. The state comes last in the numbering, and its requirement is fixed by the installed reserve margin.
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

    public Areas(State state, List<Locality> localities) {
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

    public Areas withIrm(double irm) {
        return new Areas(new State(irm, state.peakLoadMw, state.levelOfExcessMw, state.netCone), localities);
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

    public int parent(int locality) {
        return parents[locality];
    }

    /** Whether a locality is the other, or lies inside it at any depth. */
    public boolean contains(int outer, int inner) {
        return inner == outer || (inner < count() && contains(outer, parents[inner]));
    }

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
        return IntStream.rangeClosed(0, count()).allMatch(area -> ownMw(requirements, area) > -1e-9);
    }

    /** Each requirement raised, where need be, to hold its children's. */
    public double[] raisedToFit(double[] requirements) {
        double[] raised = requirements.clone();
        for (int pass = 0; pass < count(); pass++) {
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

    /** What one more MW in the locality costs, in millions, as its parent then buys one less. */
    public double marginalCost(double[] requirements, int locality) {
        double slope = curves.get(locality).slopeAt(quantityMw(requirements, locality));
        return (price(requirements, locality)
                        + paidForMw(requirements, locality) * slope
                        - price(requirements, parents[locality]))
                * MILLIONS;
    }

    /** A cost that no requirements within these distances of the given ones can undercut. */
    public double leastCostNear(double[] requirements, double[] distancesMw) {
        double least = costMillions(requirements);
        double anyMw = Arrays.stream(distancesMw).sum();
        for (int i = 0; i < count(); i++) {
            NetCone curve = curves.get(i);
            // How far the marginal cost can drift over those distances.
            double drift = (2 * curve.steepest() + curves.get(parents[i]).steepest()) * anyMw
                    + Math.abs(paidForMw(requirements, i))
                            * curve.slopeChange(quantityMw(requirements, i), distancesMw[i]);
            least -= (Math.abs(marginalCost(requirements, i)) + drift * MILLIONS) * distancesMw[i];
        }
        return least;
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
                        "BEYOND_CURVE",
                        "The quantity of " + name(area)
                                + " is outside its net CONE points, so its price is extrapolated. Add a point."));
            }
            if (paidForMw(requirements, area) < -0.001) {
                warnings.add(new Warning(
                        "NEGATIVE_QUANTITY",
                        "The quantity of " + name(area)
                                + " is less than its children's. Its levelOfExcessMw must include theirs."));
            }
        }
        return new CapacityCost(round(costMillions(requirements)), areas, warnings);
    }

    /** The cost at each locality's own {@code lcr}. */
    public CapacityCost costAsGiven() {
        double[] requirements = Fields.map("localities", localities, locality -> {
                    if (locality.lcr() == null) {
                        throw new InvalidValueException("lcr", "A cost needs each locality's lcr. Add it.");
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
        return cost(requirements);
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
        return area == count() ? totalMw() : requirements[area];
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
