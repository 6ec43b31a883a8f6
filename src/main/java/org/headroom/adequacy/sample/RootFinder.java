package org.headroom.adequacy.sample;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds where an index meets its limit. A sampled index is a staircase, so every search keeps a bracket that it can halve. */
public final class RootFinder {

    /** Whether an amount passes, given the range that the search has narrowed to. */
    public interface Trial {
        boolean passes(double amount, double low, double high);
    }

    /** The largest amount found to pass, or zero, and the least found to fail. If the most passes, both are that. */
    public record Bracket(double passed, double failed) {}

    private static final double MAX_STEPS = 4;

    private RootFinder() {}

    /** For something that holds for small amounts. Doubles a first step up to the most, and then halves the range until it is narrow enough. */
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

    /**
     * The least amount, up to the most either way, at which a falling function is not above zero. It interpolates, since each value takes a simulation,
     * and starts from two or more amounts whose values are known.
     */
    public static double crossing(
            Collection<Double> known, DoubleUnaryOperator excess, double most, double narrow, DoublePredicate isClose) {
        NavigableSet<Double> tried = known.stream()
                .filter(amount -> Math.abs(amount) <= most)
                .collect(Collectors.toCollection(TreeSet::new));
        for (int step = 0; ; step++) {
            Double high = tried.stream()
                    .filter(amount -> excess.applyAsDouble(amount) <= 0)
                    .findFirst()
                    .orElse(null);
            Double low = high == null ? Double.valueOf(tried.last()) : tried.lower(high);
            Optional<Double> close = Stream.of(high, low)
                    .filter(amount -> amount != null && isClose.test(amount))
                    .findFirst();
            if (close.isPresent()) {
                return close.get();
            } else if (high != null && low != null) {
                if (high - low <= narrow) {
                    return high;
                }
                double secant = secant(excess, low, high);
                // Interpolation converges slowly toward a step, so every other later trial halves.
                boolean halves = !Double.isFinite(secant) || (step > 1 && step % 2 == 0);
                tried.add(halves ? (low + high) / 2 : Math.max(low + narrow / 2, Math.min(high - narrow / 2, secant)));
            } else {
                NavigableSet<Double> inward = high == null ? tried.descendingSet() : tried;
                if (inward.first() == (high == null ? most : -most)) {
                    return inward.first();
                }
                tried.add(Math.max(
                        -most,
                        Math.min(most, beyond(excess, inward, Math.pow(2, step), high == null ? narrow : -narrow))));
            }
        }
    }

    /** Extrapolates past the outermost amount, by at least the least step and at most a few times the last. */
    private static double beyond(
            DoubleUnaryOperator excess, NavigableSet<Double> inward, double stretch, double leastStep) {
        double outer = inward.first();
        double inner = requireNonNullElse(inward.higher(outer), outer - leastStep);
        double lastSteps = (secant(excess, inner, outer) - outer) / (outer - inner);
        double step = stretch * (lastSteps > 0 ? Math.min(MAX_STEPS, lastSteps) : MAX_STEPS) * (outer - inner);
        return outer + (Math.abs(step) < Math.abs(leastStep) ? leastStep : step);
    }

    /** Not a number, if either value is infinite. */
    private static double secant(DoubleUnaryOperator excess, double one, double other) {
        double atOne = excess.applyAsDouble(one);
        double atOther = excess.applyAsDouble(other);
        return Double.isFinite(atOne + atOther) ? one + (other - one) * atOne / (atOne - atOther) : Double.NaN;
    }
}
