package org.headroom.uncertainty.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.requirement.MissingInput;

/** Whether a series has enough training data to size a day, and what the reader of that day should know. */
record TrainingStatus(Series series, Horizon horizon, int daysTrained, long daysSinceLatest) {
    private static final int DAYS_NEEDED = 28;
    private static final int DAYS_IN_ALL_SEASONS = 330;
    private static final int STALE_AFTER_DAYS = 7;
    private static final int UNUSABLE_AFTER_DAYS = 31;

    boolean isReady() {
        return daysTrained >= DAYS_NEEDED && daysSinceLatest <= UNUSABLE_AFTER_DAYS;
    }

    /** Why a series that is not ready cannot be sized. */
    MissingInput missingInput() {
        return new MissingInput(
                UncertaintyWarningCode.NO_RECENT_HISTORY,
                "ADAPTIVE needs " + DAYS_NEEDED + " days of " + series.component() + " history at " + horizon
                        + " since the start of the year before, one of them in the last " + UNUSABLE_AFTER_DAYS
                        + ". Post it to /history.");
    }

    /** For a series that is ready. */
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (daysSinceLatest > STALE_AFTER_DAYS) {
            warnings.add(new Warning(
                    UncertaintyWarningCode.STALE_HISTORY,
                    "The latest " + series.component() + " history is over " + STALE_AFTER_DAYS
                            + " days old, so ADAPTIVE has not followed errors since. Post it daily."));
        }
        if (daysTrained < DAYS_IN_ALL_SEASONS) {
            warnings.add(new Warning(
                    UncertaintyWarningCode.SHORT_HISTORY,
                    "ADAPTIVE has under " + DAYS_IN_ALL_SEASONS + " days of " + series.component()
                            + " history, and is erratic in a season that it has not seen. Post the year before."));
        }
        return warnings;
    }
}
