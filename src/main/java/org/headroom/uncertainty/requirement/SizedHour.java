package org.headroom.uncertainty.requirement;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Region;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.jspecify.annotations.Nullable;

/** One hour's composite error in each region, and the requirement that follows from it at any percentile. */
public final class SizedHour {
    /**
     * A requirement, and how many deviations above the mean it lies.
     *
     * @param raisedTo the inner region whose requirement it was raised to, if any
     */
    public record Level(
            double requirementMw, double zScore, @Nullable Region raisedTo) {}

    private final ErrorEstimate estimate;
    private final List<RegionalForecast> forecasts;
    private final Map<Region, CompositeError> composites = new EnumMap<>(Region.class);

    /** The forecasts are the hour's, one for each component at most. */
    public SizedHour(ErrorEstimate estimate, List<RegionalForecast> forecasts) {
        this.estimate = estimate;
        this.forecasts = forecasts;
    }

    public ErrorEstimate estimate() {
        return estimate;
    }

    public CompositeError composite(Region region) {
        return composites.computeIfAbsent(region, first -> CompositeError.of(estimate, forecasts, region));
    }

    /**
     * For a region whose composite has no gaps. Where an inner region needs more, the outer is raised and the inner is not cut: reserve
     * held inside counts toward both, so this buys no more than the inner one already does.
     */
    public Level level(Region region, Percentile percentile) {
        Level level = ownLevel(region, percentile);
        if (!estimate.nested()) {
            return level;
        }
        CompositeError own = composite(region);
        for (Region inner : Region.ALL) {
            if (region.encloses(inner) && composite(inner).missingInputs().isEmpty()) {
                double innerMw = ownLevel(inner, percentile).requirementMw;
                if (innerMw > level.requirementMw) {
                    double deviationMw = own.standardDeviationMw();
                    level = new Level(
                            innerMw, deviationMw > 0 ? (innerMw - own.meanMw()) / deviationMw : level.zScore, inner);
                }
            }
        }
        return level;
    }

    /** Before it is raised. */
    public Level ownLevel(Region region, Percentile percentile) {
        double zScore = estimate.zScore().applyAsDouble(region, percentile);
        return new Level(composite(region).requirementMw(zScore), zScore, null);
    }
}
