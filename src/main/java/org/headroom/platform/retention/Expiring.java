package org.headroom.platform.retention;

import java.time.Instant;

/** A store of results that need not be kept for ever. */
public interface Expiring {
    /** Retention holds this lock exclusively while it removes. A transaction that stores a result naming another takes it shared first. */
    String LOCK = "retention";

    /** What it holds, which is also the name of its setting under {@code headroom.retention}. */
    String holds();

    /** Removes them whole, but for any that a kept result names, and says how many. */
    int removeOlderThan(Instant cutoff);
}
