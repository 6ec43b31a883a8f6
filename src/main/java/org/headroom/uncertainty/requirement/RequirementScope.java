package org.headroom.uncertainty.requirement;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Region;
import org.jspecify.annotations.Nullable;

/**
 * Which requirements to work out, and on what terms.
 *
 * @param statisticsYear the year whose statistics to use, where not the year before each hour's own
 */
public record RequirementScope(
        Percentile percentile,
        Set<Region> regions,
        Set<UncertaintyProduct> products,
        @Nullable Integer statisticsYear) {
    public RequirementScope {
        regions = Collections.unmodifiableSet(EnumSet.copyOf(regions));
        products = Collections.unmodifiableSet(EnumSet.copyOf(products));
        if (statisticsYear != null) {
            MarketClock.requireYear("statisticsYear", statisticsYear);
        }
    }

    int statisticsYearFor(LocalDate day) {
        return requireNonNullElse(statisticsYear, day.getYear() - 1);
    }
}
