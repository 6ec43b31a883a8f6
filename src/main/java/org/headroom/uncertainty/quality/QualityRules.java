package org.headroom.uncertainty.quality;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.jspecify.annotations.Nullable;

/** The tests that every load, wind and solar value is put to. A series is hourly, with NaN where it has no value. */
public final class QualityRules {
    /** Millwood's meters swap load with Dunwoodie's, so its load can be negative while their sum is valid. */
    public static final Zone MAY_BE_NEGATIVE = Zone.H;
    /** How many hours on each side of a value are its neighbours. */
    public static final int NEIGHBOURS = 3;

    private static final int MIN_FROZEN_HOURS = 3;
    /** Statewide load moves by up to about a quarter in three hours, and its forecasts miss by less. */
    private static final double STATEWIDE_FACTOR = 1.4;
    /** No storm moves load this far, but a mistyped digit does. */
    private static final double GROSS_FACTOR = 3;

    private static final double SOURCES_FACTOR = 1.02;
    /** The smallest zones swing by several times their load within this. */
    private static final double ZONAL_NOISE_MW = 400;
    /** Plants can run a little above their nameplate, and new ones before they are counted. */
    private static final double OUTPUT_ALLOWANCE = 1.2;

    private QualityRules() {}

    /** Why the value cannot be right, if it cannot. The zone is absent for a statewide value. */
    public static @Nullable DataFault impossibility(
            Component component, @Nullable Zone zone, boolean isActual, double mw) {
        // An idle plant draws station service.
        boolean mayBeNegative = component.isRenewable() ? isActual : zone == MAY_BE_NEGATIVE;
        if (Math.abs(mw) > Quantities.MAX_MW || (mw < 0 && !mayBeNegative)) {
            return DataFault.IMPOSSIBLE_VALUE;
        }
        return mw == 0 && !component.isRenewable() ? DataFault.ZERO_LOAD : null;
    }

    public static boolean isAboveCapacity(boolean isActual, double mw, @Nullable Double capacityMw) {
        return capacityMw != null && mw > capacityMw * (isActual ? OUTPUT_ALLOWANCE : 1);
    }

    /** Each run of three or more equal values, as its first position and the one after its last. A null equals nothing. */
    public static List<int[]> frozenRuns(List<? extends @Nullable Object> values) {
        List<int[]> runs = new ArrayList<>();
        for (int first = 0, end = 1; first < values.size(); first = end++) {
            Object value = values.get(first);
            while (value != null && end < values.size() && value.equals(values.get(end))) {
                end++;
            }
            if (end - first >= MIN_FROZEN_HOURS) {
                runs.add(new int[] {first, end});
            }
        }
        return runs;
    }

    /**
     * Whether a statewide load stands out from most of its neighbours, and its counterpart does not confirm it. The counterpart is the
     * forecast of an actual, or the actual of a forecast, and NaN if there is none.
     */
    public static boolean isStatewideOutlier(double[] series, int hour, double counterpartMw) {
        boolean confirmed = !Double.isNaN(counterpartMw) && !differ(series[hour], counterpartMw, STATEWIDE_FACTOR, 0);
        return !confirmed && standsOut(series, hour, STATEWIDE_FACTOR, 0);
    }

    /** Whether one of the two must be wrong, even if whole days are like it. */
    public static boolean differGrossly(double mw, double counterpartMw) {
        return differ(mw, counterpartMw, GROSS_FACTOR, 0);
    }

    /** Why one zone's possible load should be looked at, if it should. */
    public static @Nullable DataFault zonalSuspicion(double[] series, int hour) {
        if (series[hour] < 0) {
            return DataFault.NEGATIVE_MILLWOOD;
        }
        return series[hour] > 0 && standsOut(series, hour, GROSS_FACTOR, ZONAL_NOISE_MW) ? DataFault.OUTLIER : null;
    }

    /** Whether the state's load and the sum of its zones' are further apart than two sources of one figure would be. */
    public static boolean differsFromZones(double statewideMw, double sumMw) {
        return differ(statewideMw, sumMw, SOURCES_FACTOR, 0);
    }

    private static boolean standsOut(double[] series, int hour, double factor, double noiseMw) {
        int farMinusNear = 0;
        for (int other = Math.max(0, hour - NEIGHBOURS);
                other <= Math.min(series.length - 1, hour + NEIGHBOURS);
                other++) {
            if (other != hour && series[other] > 0) {
                farMinusNear += differ(series[hour], series[other], factor, noiseMw) ? 1 : -1;
            }
        }
        return farMinusNear > 0;
    }

    /** False where either is NaN. */
    private static boolean differ(double mw, double otherMw, double factor, double noiseMw) {
        return Math.abs(mw - otherMw) > noiseMw && (mw > factor * otherMw || otherMw > factor * mw);
    }
}
