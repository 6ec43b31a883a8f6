package org.headroom.uncertainty.web;

import static org.headroom.grid.Quantities.round;

import java.time.Instant;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.requirement.Requirement;
import org.headroom.uncertainty.requirement.Requirement.Contribution;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/**
 * The uncertainty reserve for one hour, region and product, and how it was reached. The four contributions add up to the
 * requirement, unless that was floored at zero. A bin is absent where the region has no forecast of the component.
 *
 * @param hourBeginning The start of the hour.
 * @param region The reserve region.
 * @param product The reserve product.
 * @param requirementMw meanErrorMw plus zScore times standardDeviationMw, and at least zero, in MW.
 * @param percentile The share of hours whose error it is meant to cover.
 * @param statisticsYear The year of the statistics used. ADAPTIVE uses none, and has no bins.
 * @param statisticsVersion The version of the statistics that were used.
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
 * @param method The method that sized the requirement.
 * @param zScore The percentile's normal score or, with ADAPTIVE, that as corrected by the region's past coverage and by any raisedTo.
 * @param warningCodes The codes of the warnings about inputs that this row rests on, separated by spaces. Absent if there are none.
 * @param raisedTo With ADAPTIVE, the inner region whose larger requirement this one was raised to. Absent if it was not raised.
 */
record RequirementRow(
        Instant hourBeginning,
        Region region,
        UncertaintyProduct product,
        double requirementMw,
        double percentile,
        @Nullable Integer statisticsYear,
        @Nullable Integer statisticsVersion,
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
        double solarContributionMw,
        SizingMethod method,
        double zScore,
        @Nullable String warningCodes,
        @Nullable Region raisedTo) {

    static RequirementRow of(Requirement it) {
        Contribution load = it.contribution(Component.NET_LOAD);
        Contribution land = it.contribution(Component.LAND_WIND);
        Contribution offshore = it.contribution(Component.OFFSHORE_WIND);
        Contribution solar = it.contribution(Component.SOLAR);
        StatisticsVersion statistics = it.basis().statistics();
        return new RequirementRow(
                it.hourBeginning(),
                it.region(),
                it.product(),
                round(it.requirementMw()),
                it.basis().percentile().share(),
                statistics == null ? null : statistics.statistics().year(),
                statistics == null ? null : statistics.version(),
                round(it.composite().meanMw()),
                round(it.composite().standardDeviationMw()),
                round(load.forecastMw()),
                round(load.mw()),
                round(land.forecastMw()),
                land.bin(),
                round(land.mw()),
                round(offshore.forecastMw()),
                offshore.bin(),
                offshore.borrowed(),
                round(offshore.mw()),
                round(solar.forecastMw()),
                solar.bin(),
                round(solar.mw()),
                it.basis().method(),
                round(it.level().zScore()),
                it.warningCodes().isEmpty() ? null : String.join(" ", it.warningCodes()),
                it.level().raisedTo());
    }
}
