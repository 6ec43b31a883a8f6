package org.headroom.adequacy;

import java.util.Map;
import java.util.SplittableRandom;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Unit;
import org.headroom.grid.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Simulated years a second on one thread, against the obvious way of doing it. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class SimulatedYears {
    private final PowerSystem rts = Rts79.system(2850, 0);
    private final SystemModel rtsModel = new SystemModel(rts);
    private final SystemModel newYork = new SystemModel(SyntheticSystem.newYorkLike(1));
    private final SystemModel newYorkSplit = new SystemModel(SyntheticSystem.newYorkLike(10));

    @Benchmark
    @OperationsPerInvocation(20_000)
    public AdequacyResult rts() {
        return simulate(rtsModel, 20_000);
    }

    @Benchmark
    @OperationsPerInvocation(1_000)
    public AdequacyResult newYorkLike() {
        return simulate(newYork, 1_000);
    }

    @Benchmark
    @OperationsPerInvocation(200)
    public AdequacyResult newYorkLikeWithTenTimesTheUnits() {
        return simulate(newYorkSplit, 200);
    }

    /** One random number for each unit in each hour. */
    @Benchmark
    @OperationsPerInvocation(100)
    public double rtsHourByHour() {
        SplittableRandom random = new SplittableRandom(1);
        double[] load =
                rts.zones().get(0).loadMw().stream().mapToDouble(mw -> mw).toArray();
        double[] capacity = rts.units().stream().mapToDouble(Unit::capacityMw).toArray();
        double[] repair = rts.units().stream()
                .mapToDouble(unit -> 1 / unit.meanRepairHours())
                .toArray();
        double[] failure = rts.units().stream()
                .mapToDouble(unit -> unit.eford() / (1 - unit.eford()) / unit.meanRepairHours())
                .toArray();
        boolean[] out = new boolean[capacity.length];
        double unservedMwh = 0;
        for (int year = 0; year < 100; year++) {
            for (double mw : load) {
                double available = 0;
                for (int unit = 0; unit < out.length; unit++) {
                    out[unit] ^= random.nextDouble() < (out[unit] ? repair[unit] : failure[unit]);
                    available += out[unit] ? 0 : capacity[unit];
                }
                unservedMwh += Math.max(0, mw - available);
            }
        }
        return unservedMwh;
    }

    private static AdequacyResult simulate(SystemModel model, long years) {
        return new LossOfLoadSimulation(model, 1, model.watts(Map.of()))
                .run(StoppingRule.after(years), Runnable::run, Progress.IGNORED);
    }
}
