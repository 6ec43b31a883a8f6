package org.headroom.platform.holding;

import java.util.List;

/** A store of data that goes by time. */
public interface Holdings {
    /** One for each of its datasets that holds anything. */
    List<Holding> holdings();
}
