package org.headroom.adequacy.sample;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Finds where something that holds for small amounts, such as LOLE meeting its limit, stops holding. Sampled LOLE is a staircase, so it bisects. */
public final class RootFinder {

    /** Whether an amount passes, given the range that the search has narrowed to. */
    public interface Trial {
        boolean passes(double amount, double low, double high);
    }

    /** The largest amount found to pass, or zero, and the least found to fail. If the most passes, both are that. */
    public record Bracket(double passed, double failed) {}

    private RootFinder() {}

    /** Doubles a first step up to the most, and then halves the range until it is narrow enough. */
    public static Bracket bracket(double firstStep, double most, Predicate<Bracket> isNarrow, Trial trial) {
        Bracket range = new Bracket(0, Math.min(firstStep, most));
        while (trial.passes(range.failed, range.failed, range.failed)) {
            if (range.failed == most) {
                return new Bracket(most, most);
            }
            range = new Bracket(range.failed, Math.min(2 * range.failed, most));
        }
        while (!isNarrow.test(range)) {
            double middle = (range.passed + range.failed) / 2;
            range = trial.passes(middle, range.passed, range.failed)
                    ? new Bracket(middle, range.failed)
                    : new Bracket(range.passed, middle);
        }
        return range;
    }

    /** The largest amount that passes, after so many halvings. */
    public static double furthest(double firstStep, double most, int halvings, Trial trial) {
        AtomicInteger left = new AtomicInteger(halvings);
        return bracket(firstStep, most, range -> left.getAndDecrement() == 0, trial).passed;
    }
}
