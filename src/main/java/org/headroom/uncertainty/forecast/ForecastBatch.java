package org.headroom.uncertainty.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;

/** The forecasts that one request or file brings. Within it there is no "later", so rows for one vintage, hour and zone must agree. */
public final class ForecastBatch {
    private record Place(DaysAhead vintage, ComponentHour key, Zone zone) {}

    private final SortedMap<DaysAhead, HourlyTable<ComponentForecast>> vintages = new TreeMap<>();
    private final Map<Place, Finding> faulty = new LinkedHashMap<>();
    private int size;

    public void add(ZonalForecast row) {
        Place place = new Place(row.vintage(), new ComponentHour(row.hourBeginning(), row.component()), row.zone());
        DataFault impossibility = row.impossibility();
        if (impossibility != null) {
            faulty.putIfAbsent(place, row.finding(impossibility));
        }
        ComponentForecast earlier = tableOf(place.vintage).get(place.key);
        if (earlier == null) {
            addNew(place.vintage, ComponentForecast.none(place.key).with(row));
            return;
        }
        if (Fields.conflict(earlier.forecastMw().get(row.zone()), row.forecastMw())
                || Fields.conflict(earlier.capacityMw().get(row.zone()), row.capacityMw())) {
            faulty.put(place, row.finding(DataFault.CONFLICTING_VALUES));
        }
        tableOf(place.vintage).put(place.key, earlier.with(row));
    }

    /** An hour that another batch has screened. It joins this one even if no zone is left in it. */
    public void add(DaysAhead vintage, ComponentForecast hour) {
        if (tableOf(vintage).get(hour.key()) == null) {
            addNew(vintage, hour);
        } else {
            hour.rows(vintage).forEach(this::add);
        }
    }

    private void addNew(DaysAhead vintage, ComponentForecast hour) {
        HourlyTable.requireRoomFor(++size);
        tableOf(vintage).put(hour.key(), hour);
    }

    private HourlyTable<ComponentForecast> tableOf(DaysAhead vintage) {
        return vintages.computeIfAbsent(vintage, first -> new HourlyTable<>());
    }

    /** Leaves out the rows that break the rules, and gives a finding for each. Their hours stay, even if no zone is left in them. */
    public List<Finding> screen() {
        for (Place place : faulty.keySet()) {
            HourlyTable<ComponentForecast> table = tableOf(place.vintage);
            table.put(place.key, requireNonNull(table.get(place.key)).without(place.zone));
        }
        List<Finding> found = List.copyOf(faulty.values());
        faulty.clear();
        return found;
    }

    /** Those that have any hour, the latest made first. */
    public Set<DaysAhead> vintages() {
        return Collections.unmodifiableSet(vintages.keySet());
    }

    public HourlyTable<ComponentForecast> of(DaysAhead vintage) {
        return vintages.getOrDefault(vintage, new HourlyTable<>());
    }

    public HourlyTable<ComponentForecast> dayAhead() {
        return of(DaysAhead.ONE);
    }

    public boolean hasAnyValue() {
        return vintages.values().stream()
                .flatMap(table -> table.values().stream())
                .anyMatch(hour -> !hour.isEmpty());
    }

    /** From the first hour of any vintage to the end of the last. */
    public Period span() {
        List<Period> spans = vintages.values().stream().map(HourlyTable::span).toList();
        return new Period(
                Collections.min(spans.stream().map(Period::start).toList()),
                Collections.max(spans.stream().map(Period::end).toList()));
    }
}
