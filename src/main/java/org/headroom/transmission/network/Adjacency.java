package org.headroom.transmission.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The branches at each bus. Immutable. */
public final class Adjacency {
    private final List<NetworkCase.Branch> branches;

    /** Where each bus's branches begin in the array below, and where the last one's end. */
    private final int[] starts;

    private final int[] atBuses;

    public Adjacency(int buses, List<NetworkCase.Branch> branches) {
        this.branches = branches;
        this.starts = new int[buses + 1];
        this.atBuses = new int[2 * branches.size()];
        for (NetworkCase.Branch branch : branches) {
            starts[branch.from()]++;
            starts[branch.to()]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        for (int branch = 0; branch < branches.size(); branch++) {
            atBuses[--starts[branches.get(branch).from()]] = branch;
            atBuses[--starts[branches.get(branch).to()]] = branch;
        }
    }

    /** A breadth-first search that can be taken a step at a time. */
    private final class Walk {
        private final IntPredicate isOut;
        private final Set<Integer> reached = new HashSet<>();
        private final Deque<Integer> next = new ArrayDeque<>();

        Walk(int start, IntPredicate isOut) {
            this.isOut = isOut;
            reached.add(start);
            next.add(start);
        }

        /** False if there is nowhere left to go. */
        boolean step() {
            Integer bus = next.poll();
            if (bus == null) {
                return false;
            }
            for (int i = starts[bus]; i < starts[bus + 1]; i++) {
                NetworkCase.Branch branch = branches.get(atBuses[i]);
                int far = branch.from() == bus ? branch.to() : branch.from();
                if (!isOut.test(atBuses[i]) && reached.add(far)) {
                    next.add(far);
                }
            }
            return true;
        }
    }

    /** The buses joined to this one while some branches are out. */
    public Set<Integer> island(int bus, IntPredicate isOut) {
        Walk walk = new Walk(bus, isOut);
        while (!walk.next.isEmpty()) {
            walk.step();
        }
        return walk.reached;
    }

    /**
     * If the branch's ends are disconnected while some branches are out, gives the buses on the smaller side. It searches from both ends in step,
     * so that a spur is found in a few steps however large the rest is.
     */
    public Optional<Set<Integer>> smallerSide(int branch, IntPredicate isOut) {
        int from = branches.get(branch).from();
        int to = branches.get(branch).to();
        Walk one = new Walk(from, isOut);
        Walk other = new Walk(to, isOut);
        while (!one.reached.contains(to) && !other.reached.contains(from)) {
            if (!other.step()) {
                return Optional.of(other.reached);
            } else if (!one.step()) {
                return Optional.of(one.reached);
            }
        }
        return Optional.empty();
    }

    /** The buses of the largest island, in order. Of two that are as large, the first. */
    int[] largestIsland() {
        BitSet seen = new BitSet();
        Set<Integer> largest = Set.of();
        for (int bus = 0; bus < starts.length - 1; bus = seen.nextClearBit(bus)) {
            Set<Integer> island = island(bus, branch -> false);
            island.forEach(seen::set);
            largest = island.size() > largest.size() ? island : largest;
        }
        return largest.stream().mapToInt(bus -> bus).sorted().toArray();
    }
}
