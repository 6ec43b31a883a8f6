package org.headroom.nyiso.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.WeatherYear;
import org.headroom.grid.CapabilityPeriod;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.history.HistoryEntry;
import org.jspecify.annotations.Nullable;

/**
 * A system's load, taken from stored actual load by zone.
 *
 * @param years The years whose load is taken. Several become weather years of equal probability, and the first is also the usual load.
 * @param firstDay The first day of the year studied, such as 2025-05-01. Each year's load is taken from that month and day on. By default
 *     January 1 of the first of the years.
 * @param days How many days to take, leaving out February 29. By default 365.
 * @param zones The zones whose load is taken. By default all eleven.
 * @param peaksMw The forecast peak of each of those zones, to which every year is scaled, in MW. By default load is not scaled.
 * @param winterPeaksMw Each zone's winter peak, in MW. If given, November to April is scaled to these peaks, and only May to October to peaksMw.
 * @param coincident Whether the peaks are each zone's load in the hour of the zones' total peak. By default false: each zone's own highest.
 */
public record HistoricalLoad(
        List<Integer> years,
        @Nullable LocalDate firstDay,
        @Nullable Integer days,
        @Nullable List<Zone> zones,
        @Nullable Map<Zone, Double> peaksMw,
        @Nullable Map<Zone, Double> winterPeaksMw,
        @Nullable Boolean coincident) {

    private static final MonthDay LEAP_DAY = MonthDay.of(Month.FEBRUARY, 29);

    /** Load grows by a few percent a year, and a mild summer adds a tenth. Past this, a peak may be mistyped. */
    private static final double LARGEST_USUAL_FACTOR = 1.5;

    public HistoricalLoad {
        Quantities.requireAtMost("years", years, PowerSystem.MAX_WEATHER_YEARS);
        if (years.isEmpty() || Set.copyOf(years).size() < years.size()) {
            throw new InvalidValueException("years", "Give at least one year, and each only once.");
        }
        Fields.check("years", years, year -> MarketClock.requireYear("", year));
        firstDay = requireNonNullElse(firstDay, LocalDate.of(years.get(0), 1, 1));
        MarketClock.requireDay("firstDay", firstDay);
        if (MonthDay.from(firstDay).equals(LEAP_DAY)) {
            throw new InvalidValueException("firstDay", "February 29 is left out of every year. Start on another day.");
        }
        days = requireNonNullElse(days, 365);
        Quantities.requireBetween("days", days, 1, 365, "A system has up to a year.");
        zones = requireNonNullElse(zones, Zone.ALL).stream().distinct().sorted().toList();
        if (zones.isEmpty()) {
            throw new InvalidValueException("zones", "Give at least one zone, or leave this out for all.");
        } else if (peaksMw == null && winterPeaksMw != null) {
            throw new InvalidValueException(
                    "peaksMw", "With winterPeaksMw, the summer's peaks are needed too. Add them.");
        }
        requirePeaks("peaksMw", peaksMw, zones);
        requirePeaks("winterPeaksMw", winterPeaksMw, zones);
    }

    private static void requirePeaks(String field, @Nullable Map<Zone, Double> peaks, List<Zone> zones) {
        if (peaks == null) {
            return;
        } else if (!peaks.keySet().equals(Set.copyOf(zones))) {
            throw new InvalidValueException(
                    field,
                    "Give a peak for exactly the zones taken, " + Names.list(zones) + ", or name fewer in zones.");
        }
        peaks.forEach((zone, mw) ->
                Quantities.requireBetween(field + "/" + zone, mw, 1, Quantities.MAX_MW, "Give it in MW."));
    }

    /** The stored system's other zones and parts are kept. It adds to the warnings. */
    public PowerSystem applyTo(
            Optional<PowerSystem> stored, Function<Period, HourlyTable<HistoryEntry>> history, List<Warning> warnings) {
        stored.ifPresent(this::requireSameCalendar);
        List<String> filled = new ArrayList<>();
        List<String> heavilyScaled = new ArrayList<>();
        List<WeatherYear> loads = Fields.map("years", years, year -> {
            LoadYear load = new LoadYear(hoursOf(year), requireNonNull(zones), history);
            filled.addAll(load.filled());
            scale(load).forEach((zone, factor) -> {
                if (Math.max(factor, 1 / factor) > LARGEST_USUAL_FACTOR) {
                    heavilyScaled.add(
                            "%s in %s by %s".formatted(zone, year, Quantities.plain(Math.rint(factor * 100) / 100)));
                }
            });
            return new WeatherYear(year.toString(), 1.0 / years.size(), load.byZoneName(), null);
        });
        Warning.naming(NyisoWarningCode.HOURS_FILLED, "zonal hour(s) had no valid load, and were interpolated", filled)
                .ifPresent(warnings::add);
        Warning.naming(
                        NyisoWarningCode.PEAK_DIFFERS,
                        "zone(s) were scaled by so much that a peak may be mistyped",
                        heavilyScaled)
                .ifPresent(warnings::add);
        List<String> replaced = stored.stream()
                .flatMap(system -> PowerSystem.listed(system.weatherYears()).stream())
                .map(WeatherYear::name)
                .toList();
        Warning.naming(
                        NyisoWarningCode.WEATHER_YEARS_REPLACED,
                        "weather year(s) of the stored system were dropped, with any output given for them",
                        replaced)
                .ifPresent(warnings::add);
        return withLoad(stored, loads);
    }

    /** Whatever the system gives by the hour would otherwise fall in other months. */
    private void requireSameCalendar(PowerSystem system) {
        MonthDay stored = system.firstDay() == null ? MonthDay.of(1, 1) : MonthDay.from(system.firstDay());
        List<String> taken = requireNonNull(zones).stream().map(Zone::name).toList();
        boolean hasHourlyFigures = !system.profiles().isEmpty()
                || system.units().stream()
                        .anyMatch(unit -> unit.plannedOutages() != null || !unit.equals(unit.varying(null, null, null)))
                || system.ties().stream().anyMatch(tie -> !tie.equals(tie.varying(null, null, null)))
                || system.zones().stream().anyMatch(zone -> zone.loadMw() != null && !taken.contains(zone.name()));
        if (hasHourlyFigures && !stored.equals(MonthDay.from(requireNonNull(firstDay)))) {
            throw new InvalidValueException(
                    "firstDay",
                    "The stored system's seasons, profiles or other load start on day %s of month %s. Start on that day, or use a new name."
                            .formatted(stored.getDayOfMonth(), stored.getMonthValue()));
        }
    }

    /** The load has no February 29, so the system's calendar must have none. */
    private LocalDate firstDayWithNoLeapDay() {
        return Stream.iterate(requireNonNull(firstDay), day -> day.plusYears(1))
                .filter(first -> first.datesUntil(first.plusDays(requireNonNull(days)))
                        .map(MonthDay::from)
                        .noneMatch(LEAP_DAY::equals))
                .findFirst()
                .orElseThrow();
    }

    private List<Instant> hoursOf(int year) {
        return Stream.iterate(MonthDay.from(requireNonNull(firstDay)).atYear(year), day -> day.plusDays(1))
                .filter(day -> !MonthDay.from(day).equals(LEAP_DAY))
                .flatMap(day -> Period.ofDay(day).hours().stream())
                .limit(24L * requireNonNull(days))
                .toList();
    }

    /** Gives each zone's factor that is furthest from 1. */
    private Map<Zone, Double> scale(LoadYear load) {
        Map<Zone, Double> factors = new EnumMap<>(Zone.class);
        if (peaksMw != null) {
            boolean together = requireNonNullElse(coincident, false);
            factors.putAll(load.scale(
                    peaksMw, together, period -> winterPeaksMw == null || period == CapabilityPeriod.SUMMER));
            if (winterPeaksMw != null) {
                load.scale(winterPeaksMw, together, period -> period == CapabilityPeriod.WINTER)
                        .forEach((zone, factor) -> factors.merge(
                                zone,
                                factor,
                                BinaryOperator.maxBy(Comparator.comparingDouble(it -> Math.abs(Math.log(it))))));
            }
        }
        return factors;
    }

    private PowerSystem withLoad(Optional<PowerSystem> stored, List<WeatherYear> loads) {
        Map<String, SystemZone> byName = new LinkedHashMap<>();
        stored.ifPresent(system -> system.zones().forEach(zone -> byName.put(zone.name(), zone)));
        loads.get(0)
                .loads()
                .forEach((name, mw) -> byName.merge(
                        name,
                        new SystemZone(name, mw, null, null, null),
                        (old, taken) ->
                                new SystemZone(name, mw, old.loadMultipliers(), old.emergencyMw(), old.external())));
        List<SystemZone> all = List.copyOf(byName.values());
        try {
            return stored.orElseGet(() -> PowerSystem.of(all, List.of(), List.of()))
                    .withLoad(firstDayWithNoLeapDay(), all, loads.size() == 1 ? List.of() : loads);
        } catch (InvalidValueException refusal) {
            throw new InvalidValueException(
                    "days",
                    "This load does not fit the stored system's %s. Take as many hours as it has, or use a new name. %s"
                            .formatted(refusal.field(), refusal.detail()));
        }
    }
}
