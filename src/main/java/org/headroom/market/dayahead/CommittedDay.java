package org.headroom.market.dayahead;

import org.headroom.market.commitment.CommitmentEngine;

/** A committed day, and the state that the next one starts from. */
public record CommittedDay(CommitmentEngine.Committed committed, FleetState end) {}
