package org.headroom.adequacy.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.headroom.adequacy.system.SystemSummary;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One stored version of a system. It never changes.
 *
 * @param name The name that studies use.
 * @param version Counts from 1 for each name.
 * @param recordedAt When this version was stored.
 * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
 */
public record SystemVersion(
        String name,
        int version,
        Instant recordedAt,
        @Nullable String recordedBy,
        @JsonUnwrapped SystemSummary summary) {
    public SystemVersion withWarnings(List<Warning> more) {
        return new SystemVersion(name, version, recordedAt, recordedBy, summary.withWarnings(more));
    }
}
