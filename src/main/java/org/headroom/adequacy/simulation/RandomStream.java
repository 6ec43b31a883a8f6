package org.headroom.adequacy.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that restart for each year and piece of equipment, so that neither threads, nor the order of units, nor
 * adding a unit changes any other's outages. The generator is SplitMix64, which unlike the library's can be restarted.
 */
final class RandomStream implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);
    private long state;

    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    static long keyOf(String name) {
        long key = 0;
        for (int i = 0; i < name.length(); i++) {
            key = mix(key + GOLDEN_GAMMA + name.charAt(i));
        }
        return key;
    }

    static long keyOf(long seed, long year) {
        return mix(mix(seed + GOLDEN_GAMMA) + year * GOLDEN_GAMMA);
    }

    void restart(long yearKey, long equipmentKey) {
        state = mix(yearKey ^ equipmentKey);
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    double exponential() {
        return exponential.sample();
    }

    /** What gives {@link #hours} a state that is left with this probability in each hour. */
    static double scaleOf(double leavingProbability) {
        return -1 / StrictMath.log1p(-Math.min(1, leavingProbability));
    }

    /** How long a state lasts: geometric, from one hour up, and cut off well past the end of any year. */
    int hours(double scale) {
        double hours = exponential.sample() * scale;
        return 1 + (hours < 1e6 ? (int) hours : 1_000_000);
    }

    /** A whole number from zero up to the bound, which is small. */
    int below(int bound) {
        return (int) (nextDouble() * bound);
    }
}
