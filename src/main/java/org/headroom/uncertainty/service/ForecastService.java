package org.headroom.uncertainty.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headroom.grid.HourTally;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.store.ForecastStore;
import org.headroom.uncertainty.store.RevisionLog;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores and lists zonal forecasts. */
@Service
public class ForecastService {
    private final ForecastStore store;
    private final RevisionLog revisions;

    ForecastService(ForecastStore store, RevisionLog revisions) {
        this.store = store;
        this.revisions = revisions;
    }

    /** Whatever differs from the stored forecasts becomes one new revision. If nothing does, there is none. */
    @Transactional
    public Stored store(ForecastBatch batch) {
        long revision = revisions.begin();
        Changes changes = Changes.NONE;
        HourTally withoutCapacity = new HourTally();
        for (Period stretch : batch.forecasts().stretches()) {
            HourlyTable<ComponentForecast> stored = store.find(stretch, revision);
            List<ComponentForecast> changed = new ArrayList<>();
            for (ComponentForecast posted : batch.forecasts().within(stretch)) {
                ComponentForecast before =
                        requireNonNullElse(stored.get(posted.key()), ComponentForecast.none(posted.key()));
                ComponentForecast after = before;
                for (ZonalForecast row : posted.rows()) {
                    ComponentForecast next = after.with(row);
                    changes = changes.count(before.forecastMw().has(row.zone()), !next.equals(after));
                    after = next;
                }
                if (!after.equals(before)) {
                    changed.add(after);
                }
                if (after.lacksCapacity()) {
                    withoutCapacity.add(after.key().hour());
                }
            }
            store.append(changed, revision);
        }
        if (changes.any()) {
            revisions.publishOnCommit(revision);
        }
        Optional<Warning> capacity = withoutCapacity.warning(
                "NO_CAPACITY",
                "Wind or solar is forecast without capacityMw in %s. Requirements that need its bin are withheld until that is posted.");
        return new Stored(
                changes,
                Stream.concat(batch.warnings().stream(), capacity.stream()).toList());
    }

    public Page<ZonalForecast> list(
            Period period, @Nullable Instant asOf, Predicate<ZonalForecast> filter, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        return page.overTime(
                period,
                revision,
                days -> store.find(days, revision).values().stream()
                        .flatMap(forecast -> forecast.rows().stream())
                        .filter(filter)
                        .toList(),
                ZonalForecast::hourBeginning);
    }
}
