package org.headroom.uncertainty.requirement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headroom.uncertainty.Component;

/** The components' errors in one region and hour, added up as if independent, and what is missing for that. */
public record Composite(List<Term> terms, List<Gap> gaps) {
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

    /** For the whole state. */
    public static Composite of(Outlook outlook, List<StatewideForecast> hour) {
        return of(outlook, hour, StatewideForecast::mw);
    }

    /** Wind or solar that is not forecast in the region has no term, and needs no statistics. */
    static Composite of(Outlook outlook, List<StatewideForecast> hour, ToDoubleFunction<StatewideForecast> regionalMw) {
        List<Term> terms = new ArrayList<>(hour.size());
        List<Gap> gaps = new ArrayList<>();
        for (StatewideForecast forecast : hour) {
            double mw = regionalMw.applyAsDouble(forecast);
            if (mw > 0 || !forecast.component().isRenewable()) {
                Expectation expectation = outlook.errors().apply(forecast);
                if (expectation instanceof ExpectedError error) {
                    terms.add(new Term(forecast.component(), mw, error));
                } else {
                    gaps.add((Gap) expectation);
                }
            }
        }
        return new Composite(terms, gaps);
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

    public double requirementMw(double multiplier) {
        return Math.max(0, meanMw() + multiplier * standardDeviationMw());
    }
}
