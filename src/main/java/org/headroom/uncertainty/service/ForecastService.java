package org.headroom.uncertainty.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headroom.grid.HourTally;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.ForecastField;
import org.headroom.uncertainty.forecast.SuspectForecasts;
import org.headroom.uncertainty.forecast.VintageDays;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.Findings;
import org.headroom.uncertainty.store.Correction;
import org.headroom.uncertainty.store.CorrectionLog;
import org.headroom.uncertainty.store.ForecastStore;
import org.headroom.uncertainty.store.LeftOutStore;
import org.headroom.uncertainty.store.RevisionLog;
import org.headroom.uncertainty.store.VintageStaging;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores, corrects and lists zonal forecasts. */
@Service
public class ForecastService {
    private static final int DAYS_AT_A_TIME = 92;

    private final ForecastStore store;
    private final RevisionLog revisions;
    private final LeftOutStore leftOut;
    private final CorrectionLog corrections;

    ForecastService(ForecastStore store, RevisionLog revisions, LeftOutStore leftOut, CorrectionLog corrections) {
        this.store = store;
        this.revisions = revisions;
        this.leftOut = leftOut;
        this.corrections = corrections;
    }

    /**
     * Whatever differs from the stored forecasts becomes one new revision. If nothing does, there is none.
     *
     * @param findings what screening the batch found
     * @return with warnings of the suspect values that are now stored in the batch's hours
     */
    @Transactional
    public StoreResult store(ForecastBatch batch, List<Finding> findings) {
        long revision = revisions.begin();
        leftOut.put(findings.stream()
                .filter(finding -> finding.field().equals(ZonalForecast.FIELD))
                .toList());
        Changes changes = Changes.NONE;
        HourTally withoutCapacity = new HourTally();
        List<Finding> suspects = new ArrayList<>();
        for (DaysAhead vintage : batch.vintages()) {
            HourlyTable<ComponentForecast> posted = batch.of(vintage);
            for (Period chunk : posted.chunks()) {
                HourlyTable<ComponentForecast> stored = store.find(vintage, chunk.wholeDays(), revision);
                changes = changes.plus(revise(vintage, stored, posted.within(chunk), revision));
                if (vintage.isDayAhead()) {
                    stored.within(chunk).stream()
                            .filter(hour -> posted.get(hour.key()) != null && hour.lacksCapacity())
                            .forEach(hour -> withoutCapacity.add(hour.key().hour()));
                    SuspectForecasts.in(stored.values()).stream()
                            .filter(suspect -> posted.get(suspect.key()) != null)
                            .forEach(suspects::add);
                }
            }
        }
        Optional<Warning> capacity = withoutCapacity.warning(
                UncertaintyWarningCode.NO_CAPACITY,
                "Wind or solar is forecast without capacityMw in %s. Requirements that need its bin are withheld until that is posted.");
        return new StoreResult(
                changes,
                Warning.join(Findings.warnings(suspects), capacity.stream().toList()));
    }

    /** Brings both the database and the table of what it held up to date. */
    private Changes revise(
            DaysAhead vintage,
            HourlyTable<ComponentForecast> stored,
            Collection<ComponentForecast> hours,
            long revision) {
        Changes changes = Changes.NONE;
        List<ComponentForecast> changed = new ArrayList<>();
        for (ComponentForecast posted : hours) {
            ComponentForecast before =
                    requireNonNullElse(stored.get(posted.key()), ComponentForecast.none(posted.key()));
            // Posting an hour again also clears any zero load that the first release stored for it.
            ComponentForecast after = before.usable().revisedBy(posted);
            for (Zone zone : Zone.ALL) {
                if (posted.forecastMw().has(zone)) {
                    changes = changes.count(before.forecastMw().has(zone), !after.agreesWith(before, zone));
                }
            }
            if (!after.equals(before)) {
                changed.add(after);
                stored.put(after.key(), after);
            }
        }
        append(vintage, changed, revision);
        return changes;
    }

    /** For an upload that the caller reads itself, within its transaction. */
    public VintageStaging staging() {
        return store.staging();
    }

    /** Like storing one batch of them all. */
    @Transactional(propagation = Propagation.MANDATORY)
    public StoreResult store(VintageStaging staging) {
        List<Finding> conflicts = new ArrayList<>();
        List<Changes> changes = new ArrayList<>();
        staging.forEachBatch(batch -> {
            conflicts.addAll(batch.screen());
            HourlyTable.requireRoomFor(conflicts.size());
            changes.add(store(batch, List.of()).changes());
        });
        return new StoreResult(changes.stream().reduce(Changes.NONE, Changes::plus), Findings.warnings(conflicts));
    }

    /** As they stood at the revision, and as they would be if the given ones were posted then. */
    VintageDays vintagesAt(long revision, ForecastBatch given) {
        return new VintageDays((vintage, year) -> {
            HourlyTable<ComponentForecast> forecasts = store.find(vintage, year, revision);
            given.of(vintage)
                    .within(year)
                    .forEach(hour -> forecasts.merge(hour.key(), hour, ComponentForecast::revisedBy));
            return forecasts.values();
        });
    }

    /** Removes the zones' rows, or only their capacity, as a new revision. A filter that is null lets all through. */
    @Transactional
    public Correction remove(
            Period hours,
            DaysAhead vintage,
            @Nullable List<Zone> zones,
            @Nullable List<Component> components,
            @Nullable ForecastField field) {
        long revision = revisions.begin();
        int rows = 0;
        for (Period days : hours.split(DAYS_AT_A_TIME)) {
            List<ComponentForecast> changed = new ArrayList<>();
            for (ComponentForecast before : store.find(vintage, days, revision).values()) {
                ComponentForecast after = before;
                for (Zone zone : Zone.ALL) {
                    if (Filters.allow(zones, zone)
                            && Filters.allow(components, before.key().component())) {
                        ComponentForecast next = field == ForecastField.CAPACITY_MW
                                ? after.withoutCapacityIn(zone)
                                : after.without(zone);
                        rows += next.equals(after) ? 0 : 1;
                        after = next;
                    }
                }
                if (!after.equals(before)) {
                    changed.add(after);
                }
            }
            append(vintage, changed, revision);
        }
        return corrections.add(
                Holding.Dataset.FORECASTS,
                hours,
                rows,
                Stream.of(
                        vintage.isDayAhead() ? null : List.of(vintage),
                        zones,
                        components,
                        field == null ? null : List.of(field)));
    }

    private void append(DaysAhead vintage, List<ComponentForecast> changed, long revision) {
        if (!changed.isEmpty()) {
            store.append(vintage, changed, revision);
            revisions.publishOnCommit(revision);
        }
    }

    public Page<ZonalForecast> list(
            Period period, DaysAhead vintage, @Nullable Instant asOf, Predicate<ZonalForecast> filter, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        return page.overTime(
                period,
                revision,
                days -> store.find(vintage, days, revision).values().stream()
                        .flatMap(forecast -> forecast.rows(vintage).stream())
                        .filter(filter)
                        .toList(),
                ZonalForecast::hourBeginning);
    }
}
