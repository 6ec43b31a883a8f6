package org.headroom.market.shortage;

import java.util.Comparator;
import org.headroom.market.rules.DemandCurve;
import org.jspecify.annotations.Nullable;

/**
 * A part of a demand curve, by price.
 *
 * @param step the rule behind the step that it is on
 * @param leastShortMw the shortage that such a price implies, from the end of the target; absent where it implies none
 */
record Band(
        BandKind kind,
        DemandCurve.@Nullable StepKind step,
        double fromPrice,
        @Nullable Double toPrice,
        @Nullable Double leastShortMw,
        @Nullable Double mostShortMw) {
    static final Comparator<Band> RISING =
            Comparator.comparingDouble(Band::fromPrice).thenComparing(Band::kind);
}
