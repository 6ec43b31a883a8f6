package org.headroom.capacity.search;

import static org.headroom.capacity.search.BoxSampler.LCR_STEP;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.capacity.cost.Areas;
import org.headroom.grid.Quantities;

/** What a solution's own sample says about the requirements near it. */
record Neighbourhood(LcrProblem problem, SearchResult solution) {
    /** Past this many localities, only the two nearest steps of each are tried. */
    private static final int FEW_LOCALITIES = 4;

    private static final int MAX_CHECKED = 4;

    /** A central difference, wide enough to smooth the staircase. */
    double lolePerMw(int locality) {
        double[] point = solution.best().requirements();
        Box box = solution.sample().box();
        double stepMw = Math.min(
                0.005 * peakMw(locality),
                Math.min(point[locality] - box.low(locality), box.high(locality) - point[locality]));
        DoubleUnaryOperator lole = mw -> solution.sample()
                .lole(Box.each(point.length, i -> point[i] + (i == locality ? mw : 0)))
                .mean();
        return (lole.applyAsDouble(stepMw) - lole.applyAsDouble(-stepMw)) / (2 * stepMw);
    }

    /** The sample picks the candidates, and the function gives each one's LOLE as a simulation would. */
    Optional<LcrResult.RoundedLcrs> rounded(Function<double[], Estimate> simulated) {
        Areas areas = problem.areas();
        double[] point = solution.best().requirements();
        int choices = point.length <= FEW_LOCALITIES ? 4 : 2;
        Box allowed = problem.domain().within(solution.sample().box());
        return IntStream.range(0, (int) Math.pow(choices, point.length))
                .mapToObj(digits -> Box.each(point.length, i -> {
                    int step = digits / (int) Math.pow(choices, i) % choices - (choices / 2 - 1);
                    return (Math.floor(point[i] / peakMw(i) / LCR_STEP) + step) * LCR_STEP * peakMw(i);
                }))
                .filter(requirements -> allowed.holds(requirements) && areas.fit(requirements))
                .sorted(Comparator.comparingDouble(areas::costMillions))
                .filter(requirements ->
                        Candidate.meets(solution.sample().lole(requirements).mean(), problem.limit()))
                .limit(MAX_CHECKED)
                .map(requirements -> new LcrResult.RoundedLcrs(
                        areas.lcrs(requirements),
                        Quantities.round(areas.costMillions(requirements)),
                        simulated.apply(requirements),
                        areas.irm(requirements)))
                .filter(lcrs -> Candidate.meets(lcrs.reliability().mean(), problem.limit()))
                .findFirst();
    }

    private double peakMw(int locality) {
        return problem.areas().peakLoadMw(locality);
    }
}
