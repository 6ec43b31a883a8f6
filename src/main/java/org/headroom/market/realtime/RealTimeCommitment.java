package org.headroom.market.realtime;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommittableUnit;
import org.jspecify.annotations.Nullable;

/**
 * How real time starts and stops units that start within 30 minutes. A status in an interval's resourceChanges is never changed.
 *
 * @param mode ECONOMIC starts and stops quick-start units for the least cost. TO_AVOID_SHEDDING only starts them, and only where load would be shed.
 *     NONE takes every status as given. By default ECONOMIC.
 * @param lookAheadMinutes How far each hourly run looks ahead, from 60 to 360. By default 150.
 * @param units Costs, minimum times and initial states of those units. By default, those of the commitment in commitmentFrom. A unit with
 *     neither starts at no cost, runs for at least an hour, and costs its minGenPrice up to minMw.
 */
public record RealTimeCommitment(
        @Nullable Mode mode,
        @Nullable Double lookAheadMinutes,
        @Nullable List<CommittableUnit> units) {

    /** What a real-time clearing does unless it is told otherwise. */
    public static final RealTimeCommitment DEFAULT = new RealTimeCommitment(Mode.TO_AVOID_SHEDDING, null, null);

    public enum Mode {
        ECONOMIC,
        TO_AVOID_SHEDDING,
        NONE
    }

    public RealTimeCommitment {
        Quantities.requireBetween("lookAheadMinutes", lookAheadMinutes, 60, 360, "Give it in minutes.");
        if (units != null) {
            Quantities.requireAtMost("units", units, CommitmentCase.MAX_UNITS);
            Names.requireDistinct("units", units, CommittableUnit::name);
        }
    }

    Mode modeOrDefault() {
        return requireNonNullElse(mode, Mode.ECONOMIC);
    }

    Duration lookAhead() {
        return Duration.ofSeconds(Math.round(60 * requireNonNullElse(lookAheadMinutes, 150.0)));
    }
}
