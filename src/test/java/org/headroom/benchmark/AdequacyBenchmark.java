package org.headroom.benchmark;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.headroom.adequacy.SimulatedYears;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The simulation's speed on one thread, under JMH. */
public final class AdequacyBenchmark {
    private AdequacyBenchmark() {}

    public static void main(String[] args) throws Exception {
        Map<String, Double> yearsASecond = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(SimulatedYears.class.getName())
                        .build())
                .run()) {
            yearsASecond.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        System.out.printf(
                Locale.ROOT,
                "RTS-79: %.0fx as fast as hour by hour%n",
                yearsASecond.get("rts") / yearsASecond.get("rtsHourByHour"));
        System.out.printf(
                Locale.ROOT,
                "Ten times the units: %.1fx the time%n",
                yearsASecond.get("newYorkLike") / yearsASecond.get("newYorkLikeWithTenTimesTheUnits"));
    }
}
