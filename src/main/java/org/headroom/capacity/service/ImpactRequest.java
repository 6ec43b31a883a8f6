package org.headroom.capacity.service;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.headroom.capacity.auction.MarketArea;
import org.jspecify.annotations.Nullable;

/**
 * Two sets of requirements to compare, in one market.
 *
 * @param areas The state and its localities. Each supply case is worked out if they all have its inputs.
 * @param before The requirements before the change.
 * @param after The requirements after the change.
 */
public record ImpactRequest(List<MarketArea> areas, RequirementSet before, RequirementSet after) {
    /**
     * A set of requirements. Give study, or else irm and lcrs.
     *
     * @param study The id of an LCR study that has succeeded.
     * @param irm The installed reserve margin.
     * @param lcrs By locality, as shares of its peak.
     */
    public record RequirementSet(
            @Nullable UUID study,
            @Nullable Double irm,
            @Nullable Map<String, Double> lcrs) {}
}
