package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.StepSeries;
import org.jspecify.annotations.Nullable;

/**
 * A unit, tie, store or demand response as an hourly Markov chain: in service, derated or out. The time in each state is drawn at once, so a year costs its few
 * dozen changes of state and not its 8,760 hours.
 */
final class Equipment {
    enum State {
        IN_SERVICE,
        DERATED,
        OUT
    }

    /** Takes an outage, which is full or a derating, from its start hour up to its end. */
    interface Outages {
        void add(CapacityLoss loss, int start, int end, boolean fullOutage);
    }

    /** The shares of time wholly out and derated. */
    record Rates(StepSeries out, double derated, double meanRepairHours) {
        static Rates of(int hours, @Nullable Double eford, @Nullable Double meanRepairHours) {
            return new Rates(
                    StepSeries.of(hours, hour -> requireNonNullElse(eford, 0.0)),
                    0,
                    requireNonNullElse(meanRepairHours, 1.0));
        }
    }

    static final Comparator<Equipment> LARGEST_FIRST = Comparator.comparingLong(
                    (Equipment it) -> -it.losses[0].mostWatts(true))
            .thenComparingLong(it -> it.key);

    private final long key;
    private final double outShare;
    private final double unavailableShare;
    private final double failureChance;
    private final double repairChance;
    private final double serviceScale;
    private final double repairScale;
    private final @Nullable VaryingOutageChain varying;

    /** A unit's zone, or a tie's two arcs. */
    private final CapacityLoss[] losses;

    /** The name, with the seed, decides its outages. */
    Equipment(String name, Rates rates, CapacityLoss... losses) {
        this.key = RandomStream.keyOf(name);
        this.outShare = rates.out.max();
        this.unavailableShare = outShare + rates.derated;
        this.repairScale = outShare == 1 ? Double.POSITIVE_INFINITY : RandomStream.scaleOf(1 / rates.meanRepairHours);
        // In the steady state, as many fail in an hour as are repaired.
        this.repairChance = 1 / rates.meanRepairHours;
        this.failureChance = unavailableShare / (1 - unavailableShare) * repairChance;
        this.serviceScale = outShare == 1 ? 0 : RandomStream.scaleOf(failureChance);
        // A rate that was given by the hour may be too high for that repair time, which only the general chain allows.
        this.varying = rates.out.runs() > 1 || (outShare < 1 && failureChance > 1.001) || unavailableShare > 1
                ? new VaryingOutageChain(rates)
                : null;
        this.losses = losses.clone();
    }

    boolean canFail() {
        return unavailableShare > 0;
    }

    /** Whether its rates are the same all year. */
    boolean isSteady() {
        return varying == null;
    }

    /** Whether its outages, and the times between them, both last so many hours on average. */
    boolean changesAtMostOnceIn(int hours) {
        return Math.max(failureChance, repairChance) * hours <= 1;
    }

    IntStream columns() {
        return Stream.of(losses).mapToInt(loss -> loss.column);
    }

    /** Draws several years together, if it {@link #changesAtMostOnceIn} as many hours. */
    void drawStratified(RandomStream random, long batchKey, int hours, Outages[] years) {
        random.restart(batchKey, key);
        new StratifiedYears(this, random, years).draw(hours, failureChance, repairChance);
    }

    /** Draws a year from the steady state. */
    void drawYear(RandomStream random, long yearKey, int hours, Outages outages) {
        if (varying == null) {
            draw(random, yearKey, null, hours, outages);
        } else {
            random.restart(yearKey, key);
            varying.sample(random, hours, (start, end, fullOutage) -> lose(start, end, fullOutage, outages));
        }
    }

    /**
     * Draws a span of hours from a state, or else from the steady state, and gives the state in the hour after it. The chain has no memory,
     * so that state is all that the next span needs.
     */
    State draw(RandomStream random, long spanKey, @Nullable State first, int hours, Outages outages) {
        random.restart(spanKey, key);
        State state =
                first != null ? first : random.nextDouble() < unavailableShare ? failure(random) : State.IN_SERVICE;
        int start = 0;
        if (state == State.IN_SERVICE) {
            start = random.hours(serviceScale);
            state = failure(random);
        }
        while (start < hours) {
            int end = start + random.hours(repairScale);
            lose(start, Math.min(end, hours), state == State.OUT, outages);
            if (end > hours) {
                return state;
            }
            start = end + random.hours(serviceScale);
            state = failure(random);
        }
        return start == hours ? state : State.IN_SERVICE;
    }

    State failure(RandomStream random) {
        return outShare == unavailableShare || random.nextDouble() * unavailableShare < outShare
                ? State.OUT
                : State.DERATED;
    }

    void lose(int start, int end, boolean fullOutage, Outages outages) {
        for (CapacityLoss loss : losses) {
            outages.add(loss, start, end, fullOutage);
        }
    }
}
