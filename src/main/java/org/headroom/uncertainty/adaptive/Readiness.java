package org.headroom.uncertainty.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.requirement.Gap;

/** Whether a series has been learnt well enough to size a day, and what the reader of that day should know. */
record Readiness(Series series, Horizon horizon, int daysLearnt, long daysSinceLatest) {
    private static final int DAYS_NEEDED = 28;
    private static final int DAYS_IN_ALL_SEASONS = 330;
    private static final int STALE_AFTER_DAYS = 7;
    private static final int USELESS_AFTER_DAYS = 31;

    boolean isReady() {
        return daysLearnt >= DAYS_NEEDED && daysSinceLatest <= USELESS_AFTER_DAYS;
    }

    /** Why a series that is not ready cannot be sized. */
    Gap gap() {
        return new Gap(
                "NO_RECENT_HISTORY",
                "ADAPTIVE needs " + DAYS_NEEDED + " days of " + series.component() + " history at " + horizon
                        + " since the start of the year before, one of them in the last " + USELESS_AFTER_DAYS
                        + ". Post it to /history.");
    }

    /** For a series that is ready. */
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (daysSinceLatest > STALE_AFTER_DAYS) {
            warnings.add(new Warning(
                    "STALE_HISTORY",
                    "The latest " + series.component() + " history is over " + STALE_AFTER_DAYS
                            + " days old, so ADAPTIVE has not followed errors since. Post it daily."));
        }
        if (daysLearnt < DAYS_IN_ALL_SEASONS) {
            warnings.add(new Warning(
                    "SHORT_HISTORY",
                    "ADAPTIVE has under " + DAYS_IN_ALL_SEASONS + " days of " + series.component()
                            + " history, and is erratic in a season that it has not seen. Post the year before."));
        }
        return warnings;
    }
}
