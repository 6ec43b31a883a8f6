package org.headroom.market.clearing;

import org.headroom.market.model.Schedules;

/** One interval's prices and schedules. */
public record ClearedInterval(IntervalOutcome outcome, Schedules schedules) {}
