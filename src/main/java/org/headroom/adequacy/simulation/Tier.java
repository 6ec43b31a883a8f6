package org.headroom.adequacy.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Equipment that is drawn together. Small units cause most outages and little of the risk, so they come last, and are drawn
 * only for the part of the year that would be short if they were all out.
 *
 * @param undrawnWatts by zone, the capacity of all later tiers
 */
record Tier(List<Equipment> equipment, List<Long> undrawnWatts) {
    /** Where each zone's units, largest first, are cut into tiers, as shares of its capacity. */
    private static final double[] CUTS = {0.78, 0.86, 0.94, Double.POSITIVE_INFINITY};

    /** With so few units, drawing them all is cheaper than screening again. */
    private static final int FEW_UNITS = 100;

    /** Equipment other than units is all in the first tier. If the year cannot be narrowed, there is only that. */
    static List<Tier> of(List<Equipment> others, List<List<Equipment>> unitsByZone, boolean narrows) {
        int count = !narrows || unitsByZone.stream().mapToInt(List::size).sum() < FEW_UNITS ? 1 : CUTS.length;
        List<Tier> tiers = Stream.generate(() -> new Tier(new ArrayList<>(), new ArrayList<>()))
                .limit(count)
                .toList();
        tiers.get(0).equipment.addAll(others);
        for (List<Equipment> units : unitsByZone) {
            Deque<Equipment> left = new ArrayDeque<>(units.stream()
                    .sorted(Comparator.comparingLong(Equipment::watts).reversed())
                    .toList());
            long total = units.stream().mapToLong(Equipment::watts).sum();
            long drawn = 0;
            for (int i = 0; i < count; i++) {
                while (!left.isEmpty() && (i == count - 1 || drawn < CUTS[i] * total)) {
                    drawn += left.getFirst().watts();
                    tiers.get(i).equipment.add(left.removeFirst());
                }
                tiers.get(i).undrawnWatts.add(total - drawn);
            }
        }
        return tiers;
    }
}
