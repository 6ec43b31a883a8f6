package org.headroom.grid;

/** Lets long work say how far it has come, and be stopped. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = share -> {};

    /** Call it often, from one thread. It throws if the work is no longer wanted. */
    void report(double share);

    /** For a stage that takes up this part of the whole. */
    default Progress between(double from, double to) {
        return share -> report(from + (to - from) * share);
    }
}
