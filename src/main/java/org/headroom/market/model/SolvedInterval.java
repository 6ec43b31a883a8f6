package org.headroom.market.model;

/** One interval's problem and both passes' results. */
public record SolvedInterval(IntervalProblem problem, Dispatch dispatch, Duals duals) {}
