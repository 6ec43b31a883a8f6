package org.headroom.adequacy.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;

/**
 * Every connected set of zones. By Gale's theorem a state is short exactly when one of them lacks more than its
 * ties can bring in, which turns a flow problem into inequalities that stay valid as capacity is moved about.
 */
public final class ConnectedSets {
    /** New York's twelve zones make about 200, and any mesh of fifteen fewer than this. */
    public static final int MAX_SETS = 50_000;

    /** At most 40 MB of subsets. */
    private static final int MAX_CACHED = 10_000_000;

    private final long[] zones;

    /** Each set is an earlier one, or none, plus one zone, so that sums over all of them take one addition each. */
    private final int[] smaller;

    private final long[] fullImport;
    private final Map<Long, int[]> subsets = new ConcurrentHashMap<>();

    public ConnectedSets(Network network) {
        Map<Long, Integer> found = new LinkedHashMap<>();
        List<Long> queue = new ArrayList<>();
        for (int zone = 0; zone < network.zones(); zone++) {
            found.put(1L << zone, -1);
            queue.add(1L << zone);
        }
        for (int next = 0; next < queue.size(); next++) {
            for (int arc = 0; arc < network.arcs(); arc++) {
                long larger = queue.get(next) | (1L << network.tail(arc));
                if (network.enters(arc, queue.get(next)) && found.putIfAbsent(larger, next) == null) {
                    queue.add(larger);
                }
            }
            if (queue.size() > MAX_SETS) {
                throw new InvalidValueException(
                        "system",
                        "The system is too meshed to search: its zones form over " + MAX_SETS
                                + " connected groups. Merge zones that have no transmission limit between them.");
            }
        }
        long[] limits = network.fullLimits();
        zones = queue.stream().mapToLong(set -> set).toArray();
        smaller = found.values().stream().mapToInt(index -> index).toArray();
        fullImport = Arrays.stream(zones)
                .map(set -> IntStream.range(0, limits.length)
                        .filter(arc -> network.enters(arc, set))
                        .mapToLong(arc -> limits[arc])
                        .sum())
                .toArray();
    }

    public int size() {
        return zones.length;
    }

    public long zones(int set) {
        return zones[set];
    }

    /** The set's limit on imports with every tie in service. */
    public long fullImport(int set) {
        return fullImport[set];
    }

    /** The sets that lie inside an area, each after the smaller one that it grew from. The array is not to be changed. */
    public int[] within(long area) {
        int[] sets = subsets.get(area);
        if (sets == null) {
            sets = IntStream.range(0, zones.length)
                    .filter(set -> (zones[set] & ~area) == 0)
                    .toArray();
            if ((long) subsets.size() * zones.length < MAX_CACHED) {
                subsets.put(area, sets);
            }
        }
        return sets;
    }

    /** Fills in the sum of the zones' values for each of the sets that {@link #within} gave. */
    public void sum(int[] sets, long[] byZone, long[] sums) {
        for (int set : sets) {
            int from = smaller[set];
            sums[set] =
                    from < 0 ? byZone[set] : sums[from] + byZone[Long.numberOfTrailingZeros(zones[set] ^ zones[from])];
        }
    }
}
