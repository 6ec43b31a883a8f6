package org.headroom.market.pglib;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.ColdStart;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.jspecify.annotations.Nullable;

/** One thermal unit of a file. Its ramps are in MW an hour, and its reserve shares them. Its name is the key that it stands under. */
public record ThermalGenerator(
        int mustRun,
        double powerOutputMinimum,
        double powerOutputMaximum,
        double rampUpLimit,
        double rampDownLimit,
        double rampStartupLimit,
        double rampShutdownLimit,
        int timeUpMinimum,
        int timeDownMinimum,
        double powerOutputT0,
        int unitOnT0,
        int timeDownT0,
        int timeUpT0,
        List<StartupTier> startup,
        List<CostPoint> piecewiseProduction,
        @Nullable String name) {

    /** The files' figures are rounded, so ends may miss the limits by this, and slopes fall by it. */
    private static final double ROUNDING = 1e-6;

    /** What a start costs after so many hours offline. */
    public record StartupTier(int lag, double cost) {}

    /** The whole cost of an hour at that output. */
    public record CostPoint(double mw, double cost) {}

    public ThermalGenerator {
        Quantities.requireBetween("must_run", mustRun, 0, 1, "Give 0 or 1.");
        Quantities.requireBetween("unit_on_t0", unitOnT0, 0, 1, "Give 0 or 1.");
        if (startup.isEmpty()) {
            throw new InvalidValueException("startup", "A unit needs at least one start-up cost. Add one.");
        } else if (piecewiseProduction.isEmpty()
                || Math.abs(piecewiseProduction.get(0).mw - powerOutputMinimum) > ROUNDING) {
            throw new InvalidValueException(
                    "piecewise_production", "The first point must be at power_output_minimum. Add or correct it.");
        }
    }

    Resource resource(String key) {
        Ramp ramp = new Ramp(
                rampUpLimit / 60,
                rampDownLimit / 60,
                unitOnT0 == 1 ? powerOutputT0 : 0,
                rampStartupLimit,
                rampShutdownLimit,
                null,
                true);
        // At this response rate, only its headroom and its ramp limit its reserve.
        return new ResourceChange(
                        key,
                        null,
                        null,
                        powerOutputMinimum,
                        null,
                        powerOutputMaximum,
                        null,
                        blocks(),
                        Map.of(ReserveProduct.SPIN, 0.0),
                        null,
                        null)
                .applyTo(Resource.of(key, PglibCase.ZONE, null, powerOutputMaximum))
                .with(ramp);
    }

    private List<EnergyBlock> blocks() {
        List<EnergyBlock> blocks = new ArrayList<>();
        double before = EnergyBlock.LOWEST_PRICE;
        for (int i = 1; i < piecewiseProduction.size(); i++) {
            CostPoint from = piecewiseProduction.get(i - 1);
            CostPoint to = piecewiseProduction.get(i);
            double price = (to.cost - from.cost) / (to.mw - from.mw);
            if (to.mw <= from.mw || price < before - ROUNDING * Math.max(1, Math.abs(before))) {
                throw new InvalidValueException(
                        "piecewise_production/" + i,
                        "The curve must be convex, with each point at more MW than the one before. Correct this one.");
            }
            before = Math.max(before, price);
            blocks.add(new EnergyBlock(
                    Math.abs(to.mw - powerOutputMaximum) < ROUNDING ? powerOutputMaximum : to.mw, before));
        }
        return blocks;
    }

    CommittableUnit unit(String key) {
        return new CommittableUnit(
                key,
                Resource.Status.of(unitOnT0 == 1),
                unitOnT0 == 1 ? timeUpT0 : timeDownT0,
                startup.get(0).cost,
                piecewiseProduction.get(0).cost,
                timeUpMinimum,
                timeDownMinimum,
                mustRun == 1,
                null,
                null,
                startup.stream()
                        .skip(1)
                        .map(tier -> new ColdStart(tier.lag, tier.cost))
                        .toList());
    }
}
