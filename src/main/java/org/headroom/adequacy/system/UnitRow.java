package org.headroom.adequacy.system;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * A generating unit, as a flat row.
 *
 * @param name Unique among the units.
 * @param zone The name of its zone.
 * @param capacityMw The unit's installed capacity, in MW.
 * @param eford The share of time that it is wholly out.
 * @param meanRepairHours How long an outage or a derating lasts on average.
 * @param deratedMw The capacity that it has left when derated, in MW.
 * @param deratedShare The share of time that it is derated, apart from eford.
 * @param plannedOutages First and last hours, counting from 1, like "2000 to 2335, 7000 to 7167".
 */
public record UnitRow(
        String name,
        String zone,
        double capacityMw,
        double eford,
        double meanRepairHours,
        @Nullable Double deratedMw,
        @Nullable Double deratedShare,
        @Nullable String plannedOutages) {

    private static final Pattern HOURS = Pattern.compile("\\s*(\\d{1,5})\\s*(?:to|[-\u2013])\\s*(\\d{1,5})\\s*");

    public static UnitRow of(Unit it) {
        // "to", because a spreadsheet would turn 1-24 into a date.
        String planned = it.plannedOutages() == null || it.plannedOutages().isEmpty()
                ? null
                : it.plannedOutages().stream()
                        .map(outage -> outage.firstHour() + " to " + outage.lastHour())
                        .collect(joining(", "));
        return new UnitRow(
                it.name(),
                it.zone(),
                it.capacityMw(),
                it.eford(),
                it.meanRepairHours(),
                it.deratedMw(),
                it.deratedShare(),
                planned);
    }

    public Unit unit() {
        List<Unit.PlannedOutage> planned = plannedOutages == null
                ? null
                : Stream.of(plannedOutages.split("[,;]", -1))
                        .map(UnitRow::outage)
                        .toList();
        return new Unit(
                name, zone, capacityMw, eford, meanRepairHours, deratedMw, deratedShare, planned, null, null, null);
    }

    private static Unit.PlannedOutage outage(String text) {
        Matcher hours = HOURS.matcher(text);
        if (!hours.matches()) {
            throw new InvalidValueException(
                    "plannedOutages",
                    InvalidValueException.quote(text) + " is not a range of hours. Write it like 2000 to 2335.");
        }
        try {
            return new Unit.PlannedOutage(Integer.parseInt(hours.group(1)), Integer.parseInt(hours.group(2)));
        } catch (InvalidValueException refusal) {
            throw refusal.under("plannedOutages");
        }
    }
}
