package org.headroom.market.clearing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Storage;

/** Follows stored energy and daily energy through a schedule, by arithmetic alone, and warns of a resource that passed its limits. */
final class EnergyAccounts {

    /** Schedules are rounded, and their errors add up over the intervals. */
    private static final double ROUNDING_MWH = 1e-3;

    private EnergyAccounts() {}

    /** For each interval, which are in time order. The priced intervals give the opportunity costs. */
    static List<List<StorageLevel>> levels(
            List<Resource> base,
            List<SolvedInterval> scheduled,
            List<SolvedInterval> priced,
            ClearingWarnings warnings) {
        List<List<StorageLevel>> levels = Stream.<List<StorageLevel>>generate(ArrayList::new)
                .limit(scheduled.size())
                .toList();
        for (int i = 0; i < base.size(); i++) {
            Resource resource = base.get(i);
            Storage storage = resource.storage();
            boolean kept = resource.dailyEnergyMwh() == null
                    || mostInADayMwh(scheduled, i) < resource.dailyEnergyMwh() + ROUNDING_MWH;
            if (storage != null) {
                double levelMwh = storage.initialMwh();
                for (int t = 0; t < scheduled.size(); t++) {
                    double changeMwh = storage.changeMwh(
                            outputMw(scheduled.get(t), i),
                            scheduled.get(t).problem().hours());
                    double nextMwh = storage.withinCapacity(levelMwh + changeMwh);
                    kept &= Math.abs(levelMwh + changeMwh - nextMwh) < ROUNDING_MWH;
                    levelMwh = nextMwh;
                    levels.get(t)
                            .add(new StorageLevel(
                                    resource.name(),
                                    roundedMwh(levelMwh),
                                    Quantities.round(
                                            priced.get(t).duals().linkCostsOf(i).energy())));
                }
                kept &= levelMwh > storage.leastFinalMwh() - ROUNDING_MWH;
            }
            if (!kept) {
                warnings.about(ResourceWarning.ENERGY_LIMIT_EXCEEDED, resource.name());
            }
        }
        return levels;
    }

    /** To a tenth of a kWh, which hides the rounding of the schedules that it is summed from. */
    private static double roundedMwh(double mwh) {
        return Math.round(mwh * 1e4) / 1e4;
    }

    private static double mostInADayMwh(List<SolvedInterval> intervals, int resource) {
        return Collections.max(intervals.stream()
                .collect(Collectors.groupingBy(
                        interval -> MarketClock.dayOf(interval.problem().start()),
                        Collectors.summingDouble(interval -> outputMw(interval, resource)
                                * interval.problem().hours())))
                .values());
    }

    private static double outputMw(SolvedInterval interval, int resource) {
        return interval.dispatch().schedules().mw(resource, MarketProduct.ENERGY);
    }
}
