package org.headroom.transmission.network;

import java.util.Arrays;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;

/**
 * The main connected network of a power flow case, as a DC model. Buses, branches and generators are known by their places in these lists.
 *
 * @param unmodelled for each record that carries power but has no model here, why. A case with any cannot be studied
 */
public record NetworkCase(
        List<Bus> buses,
        List<Branch> branches,
        List<Generator> generators,
        List<Warning> warnings,
        List<String> unmodelled) {
    /**
     * A bus. The star point of a three-winding transformer has the number, area and zone of its first winding's bus.
     *
     * @param otherMw what DC lines, series devices and shunts inject there
     */
    public record Bus(int number, int area, int zone, double kv, boolean isStar, double loadMw, double otherMw) {}

    /**
     * Its flow is its susceptance times the angle across it less its shift.
     *
     * @param equipment the name of what trips when it does, which the windings of one transformer share
     * @param susceptance in MW for a radian
     */
    public record Branch(
            CaseBranch listed, String equipment, int from, int to, double susceptance, double shiftRadians) {
        public String name() {
            return listed.name();
        }
    }

    public record Generator(String name, int bus, double mw, double minMw, double maxMw) {}

    public CaseSummary summary() {
        List<Bus> real = buses.stream().filter(bus -> !bus.isStar).toList();
        return new CaseSummary(
                real.size(),
                branches.size(),
                (int) real.stream().mapToInt(Bus::area).distinct().count(),
                Quantities.round(real.stream().mapToDouble(Bus::loadMw).sum()),
                Quantities.round(generators.stream().mapToDouble(Generator::mw).sum()),
                warnings.isEmpty() ? null : warnings);
    }

    public void requireWhollyModelled(String field) {
        if (!unmodelled.isEmpty()) {
            throw new InvalidValueException(field, unmodelled.get(0));
        }
    }

    /** By bus, in MW. A solved case generates its losses too. DC has none, so the loads take up the difference, in proportion. */
    public double[] injections() {
        double[] mw =
                buses.stream().mapToDouble(bus -> bus.otherMw - bus.loadMw).toArray();
        generators.forEach(generator -> mw[generator.bus] += generator.mw);
        double surplusMw = Arrays.stream(mw).sum();
        double loadMw =
                buses.stream().mapToDouble(bus -> Math.max(0, bus.loadMw)).sum();
        Arrays.setAll(
                mw,
                bus -> mw[bus]
                        - surplusMw * (loadMw == 0 ? 1.0 / mw.length : Math.max(0, buses.get(bus).loadMw) / loadMw));
        return mw;
    }
}
