package org.headroom.testing;

import java.util.function.Consumer;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsCoverage;

/** Divides each property's tries by {@code headroom.tries-divisor}, for a quick run. The full build leaves that unset. */
public final class FewerTries implements AroundPropertyHook {

    private static final int DIVISOR = Integer.getInteger("headroom.tries-divisor", 1);

    /** That the tries met every kind of case can be checked only when all of them run. */
    public static void requireCoverage(Consumer<StatisticsCoverage> check) {
        if (DIVISOR == 1) {
            Statistics.coverage(check);
        }
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        context.attributes()
                .tries()
                .ifPresent(tries -> context.attributes().setTries(Math.min(tries, tries / DIVISOR + 1)));
        return property.execute();
    }
}
