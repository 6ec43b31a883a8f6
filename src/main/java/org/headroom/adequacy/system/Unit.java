package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A generating unit that fails and is repaired at random.
 *
 * @param name Unique among the units. Its outages are drawn from the seed and this name.
 * @param zone The name of its zone.
 * @param capacityMw Its installed capacity, in MW.
 * @param eford The share of time that it is wholly out.
 * @param meanRepairHours How long an outage or a derating lasts on average.
 * @param deratedMw The capacity that it has left when derated, in MW.
 * @param deratedShare The share of time that it is derated, apart from eford.
 * @param plannedOutages When it is out in every simulated year.
 */
public record Unit(
        String name,
        String zone,
        double capacityMw,
        double eford,
        double meanRepairHours,
        @Nullable Double deratedMw,
        @Nullable Double deratedShare,
        @Nullable List<PlannedOutage> plannedOutages) {

    private static final int MAX_PLANNED_OUTAGES = 100;

    /**
     * Hours of planned outage, counting the year's first hour as 1.
     *
     * @param firstHour The first hour out.
     * @param lastHour The last hour out.
     */
    public record PlannedOutage(int firstHour, int lastHour) {
        public PlannedOutage {
            Quantities.requireBetween("firstHour", firstHour, 1, PowerSystem.MAX_HOURS, "Hours count from 1.");
            Quantities.requireBetween(
                    "lastHour",
                    lastHour,
                    firstHour,
                    PowerSystem.MAX_HOURS,
                    "Use two outages for one that spans the new year.");
        }
    }

    public Unit {
        Names.requireName("name", name);
        Quantities.requireMw("capacityMw", capacityMw);
        OutageRates.requireEford(eford);
        if ((deratedMw == null) != (deratedShare == null)) {
            throw new InvalidValueException(
                    deratedMw == null ? "deratedMw" : "deratedShare",
                    "A derated state needs both deratedMw and deratedShare.");
        }
        Quantities.requireBetween("deratedMw", deratedMw, 0, capacityMw, "Give the capacity that is left.");
        Quantities.requireBetween(
                "deratedShare",
                deratedShare,
                0,
                Math.max(0, Quantities.round(0.999 - eford)),
                "With eford it must leave some time in full service.");
        OutageRates.require(eford, eford + requireNonNullElse(deratedShare, 0.0), meanRepairHours);
        if (plannedOutages != null) {
            Quantities.requireAtMost("plannedOutages", plannedOutages, MAX_PLANNED_OUTAGES);
            plannedOutages = List.copyOf(plannedOutages);
        }
    }

    /** Its average capacity after forced outages and deratings, in MW. */
    public double unforcedMw() {
        return capacityMw * (1 - eford)
                - requireNonNullElse(deratedShare, 0.0) * (capacityMw - requireNonNullElse(deratedMw, capacityMw));
    }

    public Unit scaledBy(double factor) {
        return new Unit(
                name,
                zone,
                capacityMw * factor,
                eford,
                meanRepairHours,
                deratedMw == null ? null : deratedMw * factor,
                deratedShare,
                plannedOutages);
    }
}
