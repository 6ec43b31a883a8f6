package org.headroom.market.voll;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.ReserveProduct;
import org.jspecify.annotations.Nullable;

/**
 * What a statewide reserve is worth: the value of lost load times the loss-of-load probability at each reserve level.
 * Give voll, or else gdpMillions and consumptionMwh.
 *
 * @param product TEN or THIRTY.
 * @param voll The value of lost load, in $/MWh.
 * @param gdpMillions A year's gross domestic product, in millions of dollars.
 * @param consumptionMwh Electricity consumption in the year of gdpMillions, in MWh.
 * @param minimumReserveMw The reserve that operators would shed load to keep, in MW. By default 0.
 * @param outageRecoveryHours How long it takes to recover from an outage. By default 2.
 * @param generators The units that can trip.
 * @param netLoadError Actual less forecast net load, 10 or 30 minutes ahead as the product is.
 * @param interchangeError Scheduled less delivered net imports. For TEN only.
 * @param stepMw The width of each step, in whole MW. By default 50.
 * @param lowestPrice The curve ends at the first step's edge where its price is under this, in $/MWh. By default 1.
 */
public record VollCurve(
        ReserveProduct product,
        @Nullable Double voll,
        @Nullable Double gdpMillions,
        @Nullable Double consumptionMwh,
        @Nullable Double minimumReserveMw,
        @Nullable Double outageRecoveryHours,
        List<GeneratorRisk> generators,
        NormalError netLoadError,
        @Nullable NormalError interchangeError,
        @Nullable Integer stepMw,
        @Nullable Double lowestPrice) {

    private static final double LOWEST_VOLL = 100;

    public VollCurve {
        if (product == ReserveProduct.SPIN) {
            throw new InvalidValueException(
                    "product", "The method gives curves for total reserves. Use TEN or THIRTY.");
        } else if (product != ReserveProduct.TEN && interchangeError != null) {
            throw new InvalidValueException(
                    "interchangeError",
                    "Interchange 30 minutes ahead is not yet a schedule, so its error counts for TEN only. Leave it out.");
        } else if (voll == null
                ? gdpMillions == null || consumptionMwh == null
                : gdpMillions != null || consumptionMwh != null) {
            throw new InvalidValueException("voll", "Give either voll, or both gdpMillions and consumptionMwh.");
        }
        Quantities.requireBetween("voll", voll, LOWEST_VOLL, Quantities.MAX_PRICE, "Give it in $/MWh.");
        if (gdpMillions != null && consumptionMwh != null) {
            Quantities.requireBetween("consumptionMwh", consumptionMwh, 1, 1e12, "Give a year's consumption in MWh.");
            Quantities.requireBetween(
                    "gdpMillions",
                    gdpMillions,
                    LOWEST_VOLL * consumptionMwh / 1e6,
                    Quantities.MAX_PRICE * consumptionMwh / 1e6,
                    "Otherwise a MWh is worth under $100 or over $100,000. Check the units of both.");
        }
        Quantities.requireBetween("minimumReserveMw", minimumReserveMw, 0, LossDistribution.REACH_MW, "Give it in MW.");
        Quantities.requireBetween("outageRecoveryHours", outageRecoveryHours, 0, 168, "Give it in hours.");
        Quantities.requireBetween("stepMw", stepMw, 1, 5_000, "Give it in MW.");
        Quantities.requireBetween("lowestPrice", lowestPrice, 0.01, LOWEST_VOLL, "Give it in $/MWh.");
        if (generators.stream().mapToLong(GeneratorRisk::units).sum() > GeneratorRisk.MAX_UNITS) {
            throw new InvalidValueException(
                    "generators", "There are over " + GeneratorRisk.MAX_UNITS + " units. Leave the smallest out.");
        }
        generators = List.copyOf(generators);
    }

    public double valueOfLostLoad() {
        return voll != null
                ? voll
                : Quantities.round(requireNonNull(gdpMillions) * 1e6 / requireNonNull(consumptionMwh));
    }

    /** From no reserve upward. Up to the minimum level, load is as good as lost. */
    public List<VollStep> steps() {
        LossDistribution loss =
                new LossDistribution(netLoadError, requireNonNullElse(interchangeError, NormalError.NONE));
        for (GeneratorRisk generator : generators) {
            for (int unit = 0; unit < generator.units(); unit++) {
                loss.addUnit(
                        generator.capacityMw(),
                        generator.outageProbability(requireNonNullElse(outageRecoveryHours, 2.0)));
            }
        }
        double minimumMw = requireNonNullElse(minimumReserveMw, 0.0);
        int widthMw = requireNonNullElse(stepMw, 50);
        List<VollStep> steps = new ArrayList<>();
        if (minimumMw > 0) {
            steps.add(step(0, 1, minimumMw, 1));
        }
        for (int mw = 0;
                mw == 0 || valueOfLostLoad() * loss.above(mw) >= requireNonNullElse(lowestPrice, 1.0);
                mw += widthMw) {
            if (mw + widthMw > LossDistribution.REACH_MW) {
                throw new InvalidValueException(
                        "lowestPrice",
                        "Reserve is still worth more than lowestPrice %s MW above the minimum. Check that errors are in MW and MSTUO in hours, or raise lowestPrice."
                                .formatted(mw));
            }
            steps.add(step(
                    minimumMw + mw,
                    mw == 0 ? 1 : loss.above(mw),
                    minimumMw + mw + widthMw,
                    loss.meanAbove(mw, mw + widthMw)));
        }
        return steps;
    }

    private VollStep step(double reserveMw, double lolp, double upToMw, double meanLolp) {
        return new VollStep(
                Quantities.round(reserveMw),
                lolp,
                Quantities.round(valueOfLostLoad() * lolp),
                Quantities.round(upToMw),
                Quantities.round(valueOfLostLoad() * meanLolp));
    }
}
