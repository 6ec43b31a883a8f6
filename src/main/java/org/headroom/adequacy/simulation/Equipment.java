package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;

/**
 * A unit or tie as an hourly Markov chain: in service, derated or out. Each stay is drawn whole, so a year costs its few
 * dozen changes of state and not its 8,760 hours.
 */
final class Equipment {
    /** The hours wanted, from start up to end, and the hour that every chain starts from. */
    record Window(int start, int anchor, int end) {}

    private static final int[] NEVER = {};

    private final long key;
    private final double outShare;
    private final double unavailableShare;
    private final double serviceScale;
    private final double repairScale;

    /** The log's columns that an outage takes watts from: a unit's zone, or a tie's two arcs. */
    private final int column;

    private final long outWatts;
    private final long deratedWatts;
    private final long reverseWatts;

    /** Starts and ends of planned outages in turn, in order. A unit that is already out cannot lose its capacity twice. */
    private final int[] planned;

    /** Most units have no planned outage, and keeping their path short lets the compiler inline it. */
    private final boolean isPlain;

    Equipment(Unit unit, int zone, BitSet plannedHours) {
        this(
                "unit " + unit.name(),
                new Rates(unit.eford(), requireNonNullElse(unit.deratedShare(), 0.0), unit.meanRepairHours()),
                new Losses(
                        zone,
                        Watts.of(unit.capacityMw()),
                        Watts.of(unit.capacityMw()) - Watts.of(requireNonNullElse(unit.deratedMw(), 0.0)),
                        0),
                edgesOf(plannedHours));
    }

    /** The reverse arc's column is the forward one's neighbour, as in the network. */
    Equipment(Tie tie, int forwardColumn) {
        this(
                "tie " + tie.name(),
                new Rates(requireNonNullElse(tie.eford(), 0.0), 0, requireNonNullElse(tie.meanRepairHours(), 1.0)),
                new Losses(forwardColumn, Watts.of(tie.forwardMw()), 0, Watts.of(tie.reverseMw())),
                NEVER);
    }

    private record Rates(double out, double derated, double meanRepairHours) {}

    private record Losses(int column, long out, long derated, long reverse) {}

    private Equipment(String name, Rates rates, Losses losses, int[] planned) {
        this.key = Dice.keyOf(name);
        this.outShare = rates.out;
        this.unavailableShare = rates.out + rates.derated;
        this.repairScale = outShare == 1 ? Double.POSITIVE_INFINITY : Dice.scaleOf(1 / rates.meanRepairHours);
        // In the steady state, as many fail in an hour as are repaired.
        this.serviceScale =
                outShare == 1 ? 0 : Dice.scaleOf(unavailableShare / (1 - unavailableShare) / rates.meanRepairHours);
        this.column = losses.column;
        this.outWatts = losses.out;
        this.deratedWatts = losses.derated;
        this.reverseWatts = losses.reverse;
        this.planned = planned;
        this.isPlain = planned.length == 0 && reverseWatts == 0;
    }

    private static int[] edgesOf(BitSet hours) {
        return hours.stream()
                .flatMap(hour -> IntStream.of(
                        hour == 0 || !hours.get(hour - 1) ? hour : -1, hours.get(hour + 1) ? -1 : hour + 1))
                .filter(edge -> edge >= 0)
                .toArray();
    }

    boolean canFail() {
        return unavailableShare > 0;
    }

    long watts() {
        return outWatts;
    }

    /**
     * Draws the outages that touch the window. The chain starts in its steady state at the anchor and, being reversible, runs
     * both ways from there on two streams. So a narrower window only stops it sooner, and never changes what it draws.
     */
    void sample(Dice dice, long yearKey, Window window, OutageLog log) {
        dice.restart(yearKey, key);
        long atAnchor = dice.nextDouble() < unavailableShare ? wattsLost(dice) : -1;
        int first = window.anchor + 1 - dice.hours(atAnchor < 0 ? serviceScale : repairScale);
        int last = window.anchor + dice.hours(atAnchor < 0 ? serviceScale : repairScale);
        if (atAnchor >= 0) {
            lose(log, first, last, atAnchor);
            first -= dice.hours(serviceScale);
            last += dice.hours(serviceScale);
        }
        while (last < window.end) {
            int end = last + dice.hours(repairScale);
            lose(log, last, end, wattsLost(dice));
            last = end + dice.hours(serviceScale);
        }
        dice.restart(yearKey, ~key);
        while (first > window.start) {
            int start = first - dice.hours(repairScale);
            lose(log, start, first, wattsLost(dice));
            first = start - dice.hours(serviceScale);
        }
    }

    private long wattsLost(Dice dice) {
        return outShare == unavailableShare || dice.nextDouble() * unavailableShare < outShare
                ? outWatts
                : deratedWatts;
    }

    private void lose(OutageLog log, int start, int end, long watts) {
        if (isPlain) {
            log.add(column, start, end, watts);
        } else {
            loseAroundPlans(log, start, end, watts);
        }
    }

    private void loseAroundPlans(OutageLog log, int start, int end, long watts) {
        int from = Math.max(0, start);
        for (int i = 0; i < planned.length && planned[i] < end; i += 2) {
            if (planned[i] > from) {
                log.add(column, from, planned[i], watts);
            }
            from = Math.max(from, planned[i + 1]);
        }
        if (from < end) {
            log.add(column, from, end, watts);
        }
        if (reverseWatts > 0) {
            log.add(column ^ 1, start, end, reverseWatts);
        }
    }
}
