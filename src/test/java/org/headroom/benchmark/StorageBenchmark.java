package org.headroom.benchmark;

import java.util.stream.IntStream;
import org.headroom.adequacy.PlainSimulation;
import org.headroom.adequacy.Simulations;
import org.headroom.adequacy.system.PowerSystem;

/** PRAS's RTS-GMLC with its battery on one thread, against drawing and dispatching every hour. */
public final class StorageBenchmark {

    private static final int YEARS = 2000;
    private static final int PLAIN_YEARS = 50;

    private StorageBenchmark() {}

    public static void main(String[] args) throws Exception {
        PowerSystem system = Simulations.pras("rts-times-1.25");
        PlainSimulation plain = new PlainSimulation(system, 1);
        Timings ours = Timings.of(2, 5, () -> {}, () -> Simulations.run(system, YEARS, Runnable::run));
        ours.print(YEARS + " years");
        Timings.of(2, 5, () -> {}, () -> IntStream.range(0, PLAIN_YEARS).forEach(year -> plain.year()))
                .print("  " + PLAIN_YEARS + " years hour by hour", ours);
    }
}
