package org.headroom.market.commitment;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.market.model.CommitmentProgram;

/** Sets of one unit's intervals, as bits. */
final class Statuses {

    /** A status this near to 0 or 1 is taken as integral. */
    static final double INTEGRALITY_TOLERANCE = 1e-6;

    private Statuses() {}

    static BitSet where(int intervals, IntPredicate test) {
        BitSet set = new BitSet();
        IntStream.range(0, intervals).filter(test).forEach(set::set);
        return set;
    }

    /** The intervals in which the fractional status differs from the given one, and those within reach of them. */
    static BitSet aroundDifferences(BitSet online, double[] shares, int reach) {
        BitSet set = new BitSet();
        for (int t = 0; t < shares.length; t++) {
            if (Math.abs(shares[t] - (online.get(t) ? 1 : 0)) > INTEGRALITY_TOLERANCE) {
                set.set(Math.max(0, t - reach), Math.min(shares.length, t + reach + 1));
            }
        }
        return set;
    }

    /** For each unit, the same intervals, in a set of its own. */
    static List<BitSet> forEachUnit(CommitmentProgram program, IntPredicate test) {
        return Stream.of(program.statusColumns())
                .map(columns -> where(columns.length, test))
                .toList();
    }
}
