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
 * @param capacityMw The unit's installed capacity, in MW.
 * @param eford The share of time that it is wholly out.
 * @param meanRepairHours How long an outage or a derating lasts on average.
 * @param deratedMw The capacity that it has left when derated, in MW.
 * @param deratedShare The share of time that it is derated, apart from eford.
 * @param plannedOutages When the unit is out in every simulated year.
 * @param hourlyCapacityMw What the unit gives in each hour when in service, in MW. Installed capacity is still capacityMw.
 * @param hourlyEford For each hour, the share of time out that the unit then tends to, in place of eford.
 * @param seasons Runs of hours with another capacity or eford. They win over the hourly values.
 */
public record Unit(
        String name,
        String zone,
        double capacityMw,
        double eford,
        double meanRepairHours,
        @Nullable Double deratedMw,
        @Nullable Double deratedShare,
        @Nullable List<PlannedOutage> plannedOutages,
        @Nullable List<Double> hourlyCapacityMw,
        @Nullable List<Double> hourlyEford,
        @Nullable List<UnitSeason> seasons) {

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
        hourlyCapacityMw = HourlySeries.checkedMw("hourlyCapacityMw", hourlyCapacityMw);
        hourlyEford = hourlyEford == null
                ? null
                : HourlySeries.checked("hourlyEford", hourlyEford, 0, 1, "Give a fraction: 5% is 0.05.");
        seasons = HourlySeries.optional("seasons", seasons, PowerSystem.MAX_HOURS);
        if (hourlyEford != null || (seasons != null && seasons.stream().anyMatch(season -> season.eford() != null))) {
            Quantities.requireBetween(
                    "meanRepairHours",
                    meanRepairHours,
                    1,
                    OutageRates.MAX_REPAIR_HOURS,
                    "An outage lasts at least an hour.");
        }
    }

    /** With no deratings, planned outages or seasons. */
    public static Unit of(String name, String zone, double capacityMw, double eford, double meanRepairHours) {
        return new Unit(name, zone, capacityMw, eford, meanRepairHours, null, null, null, null, null, null);
    }

    public StepSeries capacityByHour(int hours) {
        return StepSeries.of(hours, capacityMw, hourlyCapacityMw, seasons, UnitSeason::capacityMw);
    }

    public StepSeries efordByHour(int hours) {
        return StepSeries.of(hours, eford, hourlyEford, seasons, UnitSeason::eford);
    }

    public Unit varying(
            @Nullable List<Double> capacities, @Nullable List<Double> efords, @Nullable List<UnitSeason> others) {
        return new Unit(
                name,
                zone,
                capacityMw,
                eford,
                meanRepairHours,
                deratedMw,
                deratedShare,
                plannedOutages,
                capacities,
                efords,
                others);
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
                plannedOutages,
                hourlyCapacityMw == null
                        ? null
                        : hourlyCapacityMw.stream().map(mw -> mw * factor).toList(),
                hourlyEford,
                seasons == null
                        ? null
                        : seasons.stream()
                                .map(it -> new UnitSeason(
                                        it.firstHour(),
                                        it.lastHour(),
                                        it.capacityMw() == null ? null : it.capacityMw() * factor,
                                        it.eford()))
                                .toList());
    }
}
