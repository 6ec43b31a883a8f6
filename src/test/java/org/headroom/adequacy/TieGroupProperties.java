package org.headroom.adequacy;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.TieGroup;
import org.headroom.adequacy.system.Unit;

/** Limits on groups of ties, with neighbours and a battery, against a linear program for each hour. */
class TieGroupProperties {

    @Property(seed = "24", tries = 100, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void unservedEnergyIsTheLinearPrograms(@ForAll long seed) {
        Loader.loadNativeLibraries();
        RandomGenerator random = new SplittableRandom(seed);
        PowerSystem base = ModernSystem.of(seed, 0);
        List<TieGroup> groups = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(i -> new TieGroup(
                        "G" + i,
                        base.ties().stream()
                                .filter(tie -> tie.name().equals("T" + i) || random.nextBoolean())
                                .map(tie -> new TieGroup.GroupedTie(tie.name(), random.nextBoolean()))
                                .toList(),
                        random.nextDouble(25),
                        random.nextDouble(25)))
                .toList();
        StorageUnit battery =
                new StorageUnit("S", "A", 15, 10, random.nextBoolean() ? 40 : 0, null, null, null, null, null);
        PowerSystem system = new PowerSystem(
                null,
                List.of(1.0, 0.0),
                base.zones(),
                base.units().stream()
                        .map(unit -> unit.varying(null, null, null))
                        .toList(),
                null,
                base.ties(),
                groups,
                battery.energyMwh() == 0 ? null : List.of(battery),
                null,
                null,
                null,
                base.maxAssistanceMw());

        double held = battery.energyMwh();
        double mwh = 0;
        for (int hour = 0; hour < system.hours(); hour++) {
            double[] unservedAndCharged =
                    dispatch(system, hour, Math.min(15, held), Math.min(10, battery.energyMwh() - held));
            mwh += unservedAndCharged[0];
            held += unservedAndCharged[1];
        }

        assertThat(Simulations.run(system, 2, Runnable::run).eueMwh().mean()).isCloseTo(mwh, within(0.01));
    }

    /** The least unserved, and then the most that the battery can be left with. */
    private static double[] dispatch(PowerSystem system, int hour, double canGive, double canTake) {
        MPSolver lp = MPSolver.createSolver("GLOP");
        Map<String, MPConstraint> balances = new HashMap<>();
        MPConstraint lent = lp.makeConstraint(0, requireNonNullElse(system.maxAssistanceMw(), 1e6));
        List<MPVariable> unserved = new ArrayList<>();
        for (SystemZone zone : system.zones()) {
            double margin = system.units().stream()
                            .filter(unit -> unit.zone().equals(zone.name()))
                            .mapToDouble(Unit::capacityMw)
                            .sum()
                    - zone.loadMwIn(hour);
            boolean isShort = margin < 0 && zone.countsInIndices();
            MPVariable supply = lp.makeNumVar(0, isShort ? -margin : Math.max(0, margin), "");
            balances.put(zone.name(), lp.makeConstraint(isShort ? -margin : 0, isShort ? -margin : 0));
            balances.get(zone.name()).setCoefficient(supply, 1);
            lent.setCoefficient(supply, zone.countsInIndices() ? 0 : 1);
            if (isShort) {
                unserved.add(supply);
                lp.objective().setCoefficient(supply, 1000);
            }
        }
        Map<String, MPVariable> flows = new HashMap<>();
        for (Tie tie : system.ties()) {
            MPVariable flow = lp.makeNumVar(
                    -(tie.hourlyReverseMw() == null
                            ? tie.reverseMw()
                            : tie.hourlyReverseMw().get(hour)),
                    tie.hourlyForwardMw() == null
                            ? tie.forwardMw()
                            : tie.hourlyForwardMw().get(hour),
                    "");
            balances.get(tie.from()).setCoefficient(flow, -1);
            balances.get(tie.to()).setCoefficient(flow, 1);
            flows.put(tie.name(), flow);
        }
        for (TieGroup group : system.tieGroups()) {
            MPConstraint sum = lp.makeConstraint(-group.reverseMw(), group.forwardMw());
            group.ties().forEach(tie -> sum.setCoefficient(flows.get(tie.name()), tie.reversed() ? -1 : 1));
        }
        MPVariable charged = lp.makeNumVar(-canGive, Math.max(0, canTake), "");
        balances.get("A").setCoefficient(charged, -1);
        lp.objective().setCoefficient(charged, -1);
        assertThat(lp.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        double[] found = {
            unserved.stream().mapToDouble(MPVariable::solutionValue).sum(), charged.solutionValue()
        };
        lp.delete();
        return found;
    }
}
