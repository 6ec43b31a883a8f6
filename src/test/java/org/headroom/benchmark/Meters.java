package org.headroom.benchmark;

import org.headroom.testing.Api;

/** Reads the service's own metrics. */
final class Meters {
    private Meters() {}

    /** Over all the series whose lines start so. */
    static double sum(Api api, String start) {
        return api.send("GET", "/actuator/prometheus", new byte[0])
                .succeeded()
                .text()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
