package org.headroom.market.clearing;

/** One interval's prices and schedules. */
public record ClearedInterval(IntervalOutcome outcome, Schedules schedules) {}
