package org.headroom.uncertainty.requirement;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Region;
import org.jspecify.annotations.Nullable;

/**
 * Which requirements to work out, and on what terms.
 *
 * @param statisticsYear the year whose statistics to use, where not the year before each hour's own
 */
public record RequirementScope(
        SizingMethod method,
        Percentile percentile,
        Set<Region> regions,
        Set<UncertaintyProduct> products,
        @Nullable Integer statisticsYear) {
    public RequirementScope {
        regions = Collections.unmodifiableSet(EnumSet.copyOf(regions));
        products = Collections.unmodifiableSet(EnumSet.copyOf(products));
        if (statisticsYear != null) {
            MarketClock.requireYear("statisticsYear", statisticsYear);
            if (method == SizingMethod.ADAPTIVE) {
                throw new InvalidValueException(
                        "statisticsYear",
                        "ADAPTIVE learns from history and uses no statistics. Leave statisticsYear out.");
            }
        }
    }
}
