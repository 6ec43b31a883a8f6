package org.headroom.market.store;

import org.headroom.market.clearing.ClearedMarket;
import org.jspecify.annotations.Nullable;

/** A clearing with all its results. */
public record StoredClearing(
        ClearingSummary summary, @Nullable UncertaintySource uncertainty, ClearedMarket cleared) {}
