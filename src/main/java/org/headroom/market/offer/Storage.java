package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A storage resource's limits. Losses are taken on charging.
 *
 * @param chargeMw The most that the resource can draw, in MW.
 * @param energyMwh The most energy that the resource can hold, in MWh.
 * @param initialMwh The energy held as the first interval begins, in MWh.
 * @param finalMwh The least energy to hold after the last interval, in MWh. By default 0.
 * @param roundTripEfficiency The share of the energy drawn that is stored, as a fraction.
 */
public record Storage(
        double chargeMw,
        double energyMwh,
        double initialMwh,
        @Nullable Double finalMwh,
        double roundTripEfficiency) {

    public Storage {
        Quantities.requireMw("chargeMw", chargeMw);
        Quantities.requireMwh("energyMwh", energyMwh);
        Quantities.requireBetween("initialMwh", initialMwh, 0, energyMwh, "Storage cannot hold more than energyMwh.");
        Quantities.requireBetween("finalMwh", finalMwh, 0, energyMwh, "Storage cannot hold more than energyMwh.");
        requireEfficiency(roundTripEfficiency);
    }

    static void requireEfficiency(@Nullable Double share) {
        Quantities.requireBetween("roundTripEfficiency", share, 0.01, 1, "Give a fraction, such as 0.85 for 85%.");
    }

    public double leastFinalMwh() {
        return requireNonNullElse(finalMwh, 0.0);
    }

    /** How far the level rises in giving that output, which is negative when charging, for so long. */
    public double changeMwh(double outputMw, double hours) {
        return -hours * outputMw * (outputMw < 0 ? roundTripEfficiency : 1);
    }

    public double withinCapacity(double levelMwh) {
        return Math.max(0, Math.min(energyMwh, levelMwh));
    }

    public Storage between(double firstMwh, double leastLastMwh) {
        return new Storage(chargeMw, energyMwh, firstMwh, leastLastMwh, roundTripEfficiency);
    }
}
