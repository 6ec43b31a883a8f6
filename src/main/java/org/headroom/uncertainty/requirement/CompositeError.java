package org.headroom.uncertainty.requirement;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.forecast.RegionalForecast;

/** The components' errors in one region and hour, added up as if independent, and what is missing for that. */
public record CompositeError(List<Term> terms, List<MissingInput> missingInputs) {
    /** One component's part. */
    public record Term(Component component, double forecastMw, ExpectedError error) {
        double meanMw() {
            return error.mean() * forecastMw;
        }

        double variance() {
            double deviationMw = error.standardDeviation() * forecastMw;
            return deviationMw * deviationMw;
        }
    }

    /** Wind or solar that is not forecast in the region has no term, and needs no statistics. */
    public static CompositeError of(ErrorEstimate estimate, List<RegionalForecast> hour, Region region) {
        List<Term> terms = new ArrayList<>(hour.size());
        List<MissingInput> missingInputs = new ArrayList<>();
        for (RegionalForecast forecast : hour) {
            double mw = forecast.mw().in(region);
            if (mw > 0 || !forecast.component().isRenewable()) {
                ErrorLookupResult expectation = Double.isNaN(mw)
                        ? MissingInput.NO_LOAD
                        : estimate.errors().apply(forecast, region);
                if (expectation instanceof ExpectedError error) {
                    terms.add(new Term(forecast.component(), mw, error));
                } else {
                    missingInputs.add((MissingInput) expectation);
                }
            }
        }
        return new CompositeError(terms, missingInputs);
    }

    /** Whether it has something to cover, and lacks nothing. */
    public boolean isComplete() {
        return !terms.isEmpty() && missingInputs.isEmpty();
    }

    public double meanMw() {
        double meanMw = 0;
        for (Term term : terms) {
            meanMw += term.meanMw();
        }
        return meanMw;
    }

    public double standardDeviationMw() {
        double variance = 0;
        for (Term term : terms) {
            variance += term.variance();
        }
        return Math.sqrt(variance);
    }

    public double requirementMw(double zScore) {
        return Math.max(0, meanMw() + zScore * standardDeviationMw());
    }
}
