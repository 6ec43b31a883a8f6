package org.headroom.adequacy.table;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.WeatherYear;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Gathers weather years from one row for each hour of each load and profile. */
public final class WeatherTable implements PartTable<WeatherTable.WeatherRow> {

    /**
     * One zone's load, or one profile's output, in one hour of a weather year. A row with only the first two columns is a year in which
     * all are as usual.
     *
     * @param weatherYear The weather year's name.
     * @param probability How likely that weather is. It is the same in all the year's rows.
     * @param hour Counts from 1. Each zone or profile that a year names needs every hour.
     * @param zone The zone whose load this is.
     * @param profile The profile whose output this is.
     * @param mw The load or output, in MW.
     */
    public record WeatherRow(
            String weatherYear,
            double probability,
            @Nullable Integer hour,
            @Nullable String zone,
            @Nullable String profile,
            @Nullable Double mw) {}

    /** Hours not yet given are NaN. */
    private record Gathered(WeatherYear year, Map<String, double[]> loads, Map<String, double[]> outputs) {}

    private final PowerSystem base;
    private final SystemCheck check;
    private final int hours;
    private final Map<String, Double> profileMw = new LinkedHashMap<>();
    private final Map<String, Gathered> years = new LinkedHashMap<>();

    public WeatherTable(PowerSystem base) {
        this.base = base;
        this.check = new SystemCheck(base.zones());
        this.hours = base.hours();
        base.profiles().forEach(profile -> profileMw.put(profile.name(), profile.capacityMw()));
    }

    public static Stream<WeatherRow> rowsOf(PowerSystem system) {
        return PowerSystem.listed(system.weatherYears()).stream()
                .flatMap(year -> year.loads().isEmpty() && year.outputs().isEmpty()
                        ? Stream.of(new WeatherRow(year.name(), year.probability(), null, null, null, null))
                        : Stream.concat(
                                year.loads().entrySet().stream()
                                        .flatMap(load -> rows(year, load.getKey(), null, load.getValue())),
                                year.outputs().entrySet().stream()
                                        .flatMap(output -> rows(year, null, output.getKey(), output.getValue()))));
    }

    private static Stream<WeatherRow> rows(
            WeatherYear year, @Nullable String zone, @Nullable String profile, List<Double> mw) {
        return IntStream.range(0, mw.size())
                .mapToObj(
                        hour -> new WeatherRow(year.name(), year.probability(), hour + 1, zone, profile, mw.get(hour)));
    }

    @Override
    public void add(WeatherRow row) {
        Gathered year = yearOf(row);
        if (row.hour == null && row.zone == null && row.profile == null && row.mw == null) {
            return;
        } else if (row.hour == null || row.mw == null) {
            throw new InvalidValueException(
                    row.hour == null ? "hour" : "mw", "A row of load or output needs both hour and mw. Fill it in.");
        }
        Quantities.requireBetween("hour", row.hour, 1, hours, "Number the system's hours from 1.");
        double[] series = seriesOf(year, row);
        if (!Double.isNaN(series[row.hour - 1]) && series[row.hour - 1] != row.mw) {
            throw new InvalidValueException(
                    "hour", "Hour " + row.hour + " was already given, with another value. Keep one.");
        }
        series[row.hour - 1] = row.mw;
    }

    private Gathered yearOf(WeatherRow row) {
        Gathered gathered = years.computeIfAbsent(row.weatherYear, name -> {
            Names.requireName("weatherYear", name);
            NamedEntryTable.requireRoom(years.size(), PowerSystem.MAX_WEATHER_YEARS);
            return new Gathered(new WeatherYear(name, row.probability, null, null), new TreeMap<>(), new TreeMap<>());
        });
        if (gathered.year.probability() != row.probability) {
            throw new InvalidValueException(
                    "probability", "An earlier row gives this weather year another probability. Use one.");
        }
        return gathered;
    }

    private double[] seriesOf(Gathered year, WeatherRow row) {
        if (row.zone != null && row.profile == null) {
            check.requireZone("zone", row.zone);
            Quantities.requireMw("mw", row.mw);
            return year.loads.computeIfAbsent(row.zone, first -> blank());
        } else if (row.profile != null && row.zone == null) {
            SystemCheck.requireKnown("profile", row.profile, profileMw.keySet(), "profile");
            Quantities.requireBetween(
                    "mw",
                    row.mw,
                    -Quantities.MAX_MW,
                    requireNonNull(profileMw.get(row.profile)),
                    "It cannot pass the profile's capacityMw.");
            return year.outputs.computeIfAbsent(row.profile, first -> blank());
        }
        throw new InvalidValueException(
                "zone", "A row is one zone's load or one profile's output. Fill in exactly one of zone and profile.");
    }

    private double[] blank() {
        return DoubleStream.generate(() -> Double.NaN).limit(hours).toArray();
    }

    @Override
    public PowerSystem system() {
        return base.withWeatherYears(years.values().stream()
                .map(it -> new WeatherYear(
                        it.year.name(), it.year.probability(), whole(it.year, it.loads), whole(it.year, it.outputs)))
                .toList());
    }

    private Map<String, List<Double>> whole(WeatherYear year, Map<String, double[]> series) {
        Map<String, List<Double>> whole = new TreeMap<>();
        series.forEach((name, mw) -> {
            List<Double> values = DoubleStream.of(mw).boxed().toList();
            int missing = values.indexOf(Double.NaN);
            if (missing >= 0) {
                throw new InvalidValueException(
                        "",
                        "Weather year %s has no hour %s for %s. Give every hour from 1 to %s."
                                .formatted(
                                        InvalidValueException.quote(year.name()),
                                        missing + 1,
                                        InvalidValueException.quote(name),
                                        hours));
            }
            whole.put(name, values);
        });
        return whole;
    }
}
