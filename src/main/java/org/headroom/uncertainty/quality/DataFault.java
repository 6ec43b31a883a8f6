package org.headroom.uncertainty.quality;

import org.headroom.grid.WarningCode;

/** What can be wrong with a value. Each but MISSING is also a warning's code. */
public enum DataFault implements WarningCode {
    MISSING(Effect.GAP, "has no value"),
    INCOMPLETE_HOURS(
            Effect.LEFT_OUT, "has no statewide value, as a zone or part of the hour is missing or was left out,"),
    ZERO_LOAD(Effect.LEFT_OUT, "is exactly 0, which no load is,"),
    IMPOSSIBLE_VALUE(Effect.LEFT_OUT, "is negative, or above 200,000 MW as kW would be,"),
    CONFLICTING_VALUES(
            Effect.LEFT_OUT,
            "has different values for one time, as a doubled row, a wrong offset or dropped seconds would give,"),
    FROZEN_ZONES(Effect.LEFT_OUT, "repeats the hour before in every zone, as frozen metering does,"),
    NEGATIVE_MILLWOOD(Effect.SUSPECT, "is negative, which Dunwoodie's load offsets in the sum,"),
    FROZEN_VALUES(Effect.SUSPECT, "does not change, as if metering had frozen,"),
    OUTLIER(
            Effect.SUSPECT,
            "is far from the hours around it or from its forecast or actual, as a mistyped digit or a wrong unit would be,"),
    ZONES_DIFFER(Effect.SUSPECT, "is over 2% from the sum of its zones, which the other regions use,"),
    ABOVE_CAPACITY(Effect.SUSPECT, "is above capacityMw"),
    FUTURE_ACTUAL(Effect.SUSPECT, "is for a time that has not yet come,");

    /** What becomes of the value. */
    public enum Effect {
        /** Nothing was given. */
        GAP,
        /** It cannot be right, and nothing uses it. */
        LEFT_OUT,
        /** It may be right, and is used. */
        SUSPECT
    }

    private final Effect effect;
    private final String predicate;

    DataFault(Effect effect, String predicate) {
        this.effect = effect;
        this.predicate = predicate;
    }

    public Effect effect() {
        return effect;
    }

    /** A sentence about the subject, up to where its hours are named. */
    public String describe(String subject) {
        return subject + " " + predicate;
    }
}
