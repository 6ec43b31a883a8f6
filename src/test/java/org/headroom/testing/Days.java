package org.headroom.testing;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;

/** Synthetic rows for every hour of a market day. */
public final class Days {
    public static final String OFFERS =
            "market,hourBeginning,resource,mode,minMw,maxMw,minGenDollarsPerHour,upToMw1,price1,spinPrice,tenPrice\n";

    private Days() {}

    /** The terms of each hour, counted from 0, from the resource's name on. Null is no offer. */
    public static String offers(String date, IntFunction<String> terms) {
        return rows(
                date,
                (hour, start) ->
                        terms.apply(hour) == null ? "" : "DAY_AHEAD," + start + "," + terms.apply(hour) + "\n");
    }

    /** A forecast with 10 MW in every zone but J, which has the rest. */
    public static String forecast(String date, IntToDoubleFunction statewideMw) {
        return "hourBeginning,zone,component,forecastMw\n"
                + rows(
                        date,
                        (hour, start) -> Zone.ALL.stream()
                                .map(zone -> "%s,%s,NET_LOAD,%s\n"
                                        .formatted(
                                                start,
                                                zone,
                                                zone == Zone.J ? statewideMw.applyAsDouble(hour) - 100 : 10))
                                .collect(joining()));
    }

    public static String rows(String date, BiFunction<Integer, Instant, String> row) {
        List<Instant> hours = Period.ofDay(LocalDate.parse(date)).hours();
        return IntStream.range(0, hours.size())
                .mapToObj(hour -> row.apply(hour, hours.get(hour)))
                .collect(joining());
    }
}
