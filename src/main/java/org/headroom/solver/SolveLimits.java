package org.headroom.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** When a solve must give up: once it has run for the time that was left as it began, or as soon as it is cancelled. */
public record SolveLimits(Supplier<Duration> timeLeft, BooleanSupplier isCancelled) {

    public static final SolveLimits NONE = new SolveLimits(() -> Duration.ofDays(1), () -> false);
}
