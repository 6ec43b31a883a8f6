package org.headroom.transmission.limit;

import java.util.List;
import org.headroom.transmission.network.NetworkCase;
import org.jspecify.annotations.Nullable;

/**
 * A first outage or a second contingency: some branches, or one generator, lost.
 *
 * @param name absent if nothing is lost
 */
record OutageEvent(@Nullable String name, List<Integer> branches, NetworkCase.@Nullable Generator generator) {
    static final OutageEvent NONE = new OutageEvent(null, List.of(), null);
}
