package org.headroom.benchmark;

import java.util.stream.Stream;
import org.headroom.testing.Api;

/** Reads the service's own metrics. */
final class Meters {
    private Meters() {}

    /** Over all the series whose lines start with any of these, from one scrape. */
    static double sum(Api api, String... starts) {
        return api.send("GET", "/actuator/prometheus", new byte[0])
                .succeeded()
                .text()
                .lines()
                .filter(line -> Stream.of(starts).anyMatch(line::startsWith))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
