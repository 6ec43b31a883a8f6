package org.headroom.nyiso.layout;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Statewide behind-the-meter solar in one hour. It is for reference only: net load already has it taken off.
 *
 * @param hourBeginning The start of the hour.
 * @param forecastMw NYISO's day-ahead forecast, in MW.
 * @param actualMw NYISO's estimate of the output, in MW.
 */
public record BehindTheMeterHour(
        Instant hourBeginning,
        @Nullable Double forecastMw,
        @Nullable Double actualMw) {}
