package org.headroom.market.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.market.Market;
import org.headroom.market.MarketProduct;
import org.headroom.market.SyntheticFleet;
import org.headroom.market.model.MarketModel;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.testing.Json;
import org.junit.jupiter.api.Test;

/** The rolling dispatch, on a day small enough to clear as one program too. */
class RollingDispatchTest {

    @Test
    void itKeepsEveryRampAndStoredMwhAndCostsLittleMoreThanOneProgram() {
        MarketCase day = withAStop(
                SyntheticFleet.of(30, Market.REAL_TIME, 96, 1).withBatteries(3).market());
        MarketProblem problem = ClearingEngine.problem(day, Json.shippedRules("2025"));

        List<SolvedInterval> rolled = RollingDispatch.clear(problem);

        assertThat(rolled).extracting(SolvedInterval::problem).isEqualTo(problem.intervals());
        for (int i = 0; i < problem.base().size(); i++) {
            Resource resource = problem.base().get(i);
            double levelMwh =
                    resource.storage() == null ? 0 : resource.storage().initialMwh();
            for (int t = 0; t < rolled.size(); t++) {
                double mw = energyMw(rolled.get(t), i);
                if (resource.storage() != null) {
                    levelMwh -= mw * (mw < 0 ? 0.85 : 1) / 4;
                    assertThat(levelMwh)
                            .isBetween(
                                    t + 1 == rolled.size() ? 100 - 1e-3 : -1e-3,
                                    resource.storage().energyMwh() + 1e-3);
                } else if (resource.ramp() != null && t > 0 && energyMw(rolled.get(t - 1), i) > 0) {
                    double change = Math.max(mw, resource.lowestMw()) - energyMw(rolled.get(t - 1), i);
                    assertThat(Math.abs(change))
                            .as("%s at %d", resource.name(), t)
                            .isLessThan(15 * resource.ramp().downMwPerMin() + 1e-4);
                }
            }
        }
        assertThat(energyCost(rolled))
                .isCloseTo(energyCost(MarketModel.clear(problem).intervals()), withinPercentage(0.5));
    }

    /** The slowest unit stops at 18:00, and must start down hours before. */
    private static MarketCase withAStop(MarketCase day) {
        Resource slowest = day.resources().stream()
                .filter(resource -> resource.ramp() != null && resource.ramp().initialMw() != null)
                .min(Comparator.comparingDouble(resource -> resource.ramp().downMwPerMin() / resource.maxMw()))
                .orElseThrow();
        ResourceChange stop = ResourceChange.none(slowest.name()).withStatus(Resource.Status.OFFLINE);
        return day.withIntervals(IntStream.range(0, 96)
                .mapToObj(t ->
                        t < 72 ? day.intervals().get(t) : day.intervals().get(t).withChanges(List.of(stop)))
                .toList());
    }

    private static double energyCost(List<SolvedInterval> intervals) {
        return intervals.stream()
                .flatMapToDouble(interval -> IntStream.range(
                                0, interval.problem().supplies().size())
                        .mapToDouble(i -> interval.problem().supplies().get(i).energyCost(energyMw(interval, i))))
                .sum();
    }

    private static double energyMw(SolvedInterval interval, int resource) {
        return interval.dispatch().schedules().mw(resource, MarketProduct.ENERGY);
    }
}
