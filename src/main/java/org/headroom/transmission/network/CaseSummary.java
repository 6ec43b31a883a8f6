package org.headroom.transmission.network;

import java.util.List;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/** What a case holds in its main connected network. The first release stored no warnings. */
public record CaseSummary(
        int buses,
        int branches,
        int areas,
        double loadMw,
        double generationMw,
        @Nullable List<Warning> warnings) {}
