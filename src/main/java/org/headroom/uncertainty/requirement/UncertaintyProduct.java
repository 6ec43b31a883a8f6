package org.headroom.uncertainty.requirement;

import java.util.stream.Stream;
import org.headroom.uncertainty.Horizon;

/** The reserves that carry uncertainty, each sized on the forecast error that can still arise when it is bought. */
public enum UncertaintyProduct {
    DAY_AHEAD_30(Horizon.DAY_AHEAD),
    REAL_TIME_30(Horizon.AHEAD_60),
    REAL_TIME_10(Horizon.AHEAD_30);

    private final Horizon horizon;

    UncertaintyProduct(Horizon horizon) {
        this.horizon = horizon;
    }

    public Horizon horizon() {
        return horizon;
    }

    public static UncertaintyProduct at(Horizon horizon) {
        return Stream.of(values())
                .filter(product -> product.horizon == horizon)
                .findFirst()
                .orElseThrow();
    }
}
