package org.headroom.market.service;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.Warning;
import org.headroom.market.commitment.UnitOutcome;

/**
 * A committed day.
 *
 * @param clearing The id of the stored day-ahead clearing that prices it.
 * @param costDollars What was minimised: start-ups, minimum generation and all offers scheduled, plus shortages at their curves' prices.
 * @param boundDollars The proven lower bound on the cost of any commitment.
 * @param gap costDollars less boundDollars, as a share of the cost.
 * @param unrecoveredDollars The units' unrecovered costs, summed.
 * @param units Each unit's day, in the order of their names.
 * @param warnings The clearing's warnings, and whether the gap asked for was missed.
 */
public record CommitmentResult(
        UUID clearing,
        BigDecimal costDollars,
        BigDecimal boundDollars,
        double gap,
        BigDecimal unrecoveredDollars,
        List<UnitOutcome> units,
        List<Warning> warnings) {}
