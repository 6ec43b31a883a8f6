package org.headroom.transmission.store;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.NotAColumn;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One stored version of a power flow case, and what its main connected network holds. It never changes.
 *
 * @param name The name that studies use.
 * @param version Counts from 1 for each name.
 * @param recordedAt When this version was stored.
 * @param buses How many buses.
 * @param branches How many lines, transformers, windings and closed switches are in service.
 * @param areas How many areas the buses are in.
 * @param loadMw The load in service, in MW.
 * @param generationMw The generation scheduled, in MW.
 * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
 * @param warnings What was left out of the case, or looks wrong. Absent if nothing is.
 */
public record CaseVersion(
        String name,
        int version,
        Instant recordedAt,
        int buses,
        int branches,
        int areas,
        double loadMw,
        double generationMw,
        @Nullable String recordedBy,
        @NotAColumn @Nullable List<Warning> warnings) {}
