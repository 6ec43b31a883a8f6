package org.headroom.market.store;

import java.time.Instant;
import java.util.UUID;
import org.headroom.market.Market;
import org.jspecify.annotations.Nullable;

/**
 * A stored clearing, without its results.
 *
 * @param id The clearing's id.
 * @param number Rises with each clearing stored.
 * @param recordedAt When the clearing was stored.
 * @param market The market that was cleared.
 * @param rules The name of the rule set that it was cleared under.
 * @param rulesVersion The rule set's version.
 * @param rerunOf For a rerun, the id of the clearing that it repeats.
 * @param start When the clearing's first interval begins.
 * @param end When the clearing's last interval ends.
 * @param resources How many resources it has.
 * @param intervals How many intervals it has.
 * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
 */
public record ClearingSummary(
        UUID id,
        long number,
        Instant recordedAt,
        Market market,
        String rules,
        int rulesVersion,
        @Nullable UUID rerunOf,
        Instant start,
        Instant end,
        int resources,
        int intervals,
        @Nullable String recordedBy) {}
