package org.headroom.uncertainty.report;

import java.time.Instant;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.quality.DataFault;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive hours in which one series has one fault.
 *
 * @param firstHour The beginning of the first such hour.
 * @param lastHour The beginning of the last such hour.
 * @param hours How many hours.
 * @param component What was forecast or measured.
 * @param field forecastMw for a zonal forecast, and otherwise the field of history.
 * @param zones The zones' letters. Absent for statewide history.
 * @param effect GAP if nothing was given, LEFT_OUT if what was given is not used, and SUSPECT if it is used.
 * @param fault What is wrong.
 * @param firstMw The first such value, in MW, where one is stored.
 * @param detail The fault in words.
 */
public record QualityRow(
        Instant firstHour,
        Instant lastHour,
        int hours,
        Component component,
        String field,
        @Nullable String zones,
        DataFault.Effect effect,
        DataFault fault,
        @Nullable Double firstMw,
        String detail) {}
