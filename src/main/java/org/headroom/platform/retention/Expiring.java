package org.headroom.platform.retention;

import java.time.Instant;

/** A store of results that need not be kept for ever. */
public interface Expiring {
    /** What it holds, which is also the name of its setting under {@code headroom.retention}. */
    String holds();

    /** Removes them whole, and says how many. */
    int removeOlderThan(Instant cutoff);
}
