package org.headroom.uncertainty.web;

import static org.headroom.grid.Quantities.round;

import java.time.Instant;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.requirement.Requirement;
import org.headroom.uncertainty.requirement.Requirement.Contribution;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.jspecify.annotations.Nullable;

/**
 * The uncertainty reserve for one hour, region and product, and how it was reached. The four contributions add up to the
 * requirement, unless that was floored at zero. A bin is absent where the region has no forecast of the component.
 *
 * @param hourBeginning The start of the hour.
 * @param region The reserve region.
 * @param product The reserve product.
 * @param requirementMw meanErrorMw plus the percentile's z-score times standardDeviationMw, and at least zero, in MW.
 * @param percentile The share of hours whose error it is meant to cover.
 * @param statisticsYear The year of the statistics used.
 * @param statisticsVersion Their version.
 * @param meanErrorMw The components' expected errors, summed, in MW.
 * @param standardDeviationMw The standard deviation of that sum, in MW.
 * @param netLoadForecastMw The region's day-ahead net load, in MW.
 * @param netLoadContributionMw Net load's part of the requirement, in MW.
 * @param landWindForecastMw The region's day-ahead land wind, in MW.
 * @param landWindBin The bin that the statewide share of capacity fell in, such as "0.2 to 0.4".
 * @param landWindContributionMw Land wind's part of the requirement, in MW.
 * @param offshoreWindForecastMw The region's day-ahead offshore wind, in MW.
 * @param offshoreWindBin The bin that the statewide share of capacity fell in.
 * @param offshoreWindBorrowed Whether land wind's statistics stood in for offshore wind's.
 * @param offshoreWindContributionMw Offshore wind's part of the requirement, in MW.
 * @param solarForecastMw The region's day-ahead solar, in MW.
 * @param solarBin The bin that the statewide share of capacity fell in.
 * @param solarContributionMw Solar's part of the requirement, in MW.
 */
record RequirementRow(
        Instant hourBeginning,
        Region region,
        UncertaintyProduct product,
        double requirementMw,
        double percentile,
        int statisticsYear,
        int statisticsVersion,
        double meanErrorMw,
        double standardDeviationMw,
        double netLoadForecastMw,
        double netLoadContributionMw,
        double landWindForecastMw,
        @Nullable String landWindBin,
        double landWindContributionMw,
        double offshoreWindForecastMw,
        @Nullable String offshoreWindBin,
        boolean offshoreWindBorrowed,
        double offshoreWindContributionMw,
        double solarForecastMw,
        @Nullable String solarBin,
        double solarContributionMw) {

    private record Part(double forecastMw, @Nullable String bin, boolean borrowed, double mw) {
        private static final Part NONE = new Part(0, null, false, 0);

        static Part of(Requirement requirement, Component component) {
            return requirement.contribution(component).map(Part::of).orElse(NONE);
        }

        private static Part of(Contribution it) {
            return new Part(round(it.forecastMw()), it.bin(), it.borrowed(), round(it.mw()));
        }
    }

    static RequirementRow of(Requirement it) {
        Part load = Part.of(it, Component.NET_LOAD);
        Part land = Part.of(it, Component.LAND_WIND);
        Part offshore = Part.of(it, Component.OFFSHORE_WIND);
        Part solar = Part.of(it, Component.SOLAR);
        return new RequirementRow(
                it.hourBeginning(),
                it.region(),
                it.product(),
                round(it.requirementMw()),
                it.basis().percentile().share(),
                it.basis().statisticsYear(),
                it.basis().statisticsVersion(),
                round(it.meanErrorMw()),
                round(it.standardDeviationMw()),
                load.forecastMw,
                load.mw,
                land.forecastMw,
                land.bin,
                land.mw,
                offshore.forecastMw,
                offshore.bin,
                offshore.borrowed,
                offshore.mw,
                solar.forecastMw,
                solar.bin,
                solar.mw);
    }
}
