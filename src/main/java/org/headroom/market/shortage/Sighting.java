package org.headroom.market.shortage;

import java.time.Duration;
import org.headroom.grid.Period;
import org.jspecify.annotations.Nullable;

/**
 * One requirement in one interval.
 *
 * @param shortageMw absent where only prices are known
 */
record Sighting(
        RequirementKey requirement,
        Period interval,
        double shadowPrice,
        @Nullable Double shortageMw) {
    double minutes() {
        return Duration.between(interval.start(), interval.end()).toMillis() / 60_000.0;
    }
}
