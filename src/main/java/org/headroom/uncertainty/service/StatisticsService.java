package org.headroom.uncertainty.service;

import static java.util.stream.Collectors.joining;

import org.headroom.grid.Period;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.StatisticsMethod;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.headroom.uncertainty.store.RevisionLog;
import org.headroom.uncertainty.store.StatisticsStore;
import org.headroom.uncertainty.store.StatisticsStore.StatisticsSummary;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes and finds versions of a year's statistics. */
@Service
public class StatisticsService {
    private final HistoryService history;
    private final StatisticsStore store;
    private final RevisionLog revisions;

    StatisticsService(HistoryService history, StatisticsStore store, RevisionLog revisions) {
        this.history = history;
        this.store = store;
        this.revisions = revisions;
    }

    public StatisticsVersion compute(StatisticsMethod method) {
        AnnualStatistics statistics = method.compute(history.find(Period.ofYear(method.year())).stream()
                .map(HistoryEntry::statewide)
                .filter(row -> !row.hasNoValue())
                .toList());
        if (statistics.items().isEmpty()) {
            String leftOut = statistics.hoursLeftOut().stream()
                    .map(hours -> " %s %s: %s hours with %s."
                            .formatted(hours.component(), hours.horizon(), hours.hours(), hours.reason()))
                    .collect(joining());
            throw new ProblemException(
                    ProblemType.MISSING_DATA,
                    Fault.at(
                            "/year",
                            "%s has too little history to measure. Post both forecasts and actuals to /history or /imports/nyiso.%s"
                                    .formatted(method.year(), leftOut)));
        }
        return store.add(statistics);
    }

    /** Entering again what is already the year's newest version changes nothing. */
    @Transactional
    public StatisticsVersion enter(AnnualStatistics published) {
        return store.latest(published.year(), revisions.begin())
                .filter(latest -> latest.statistics().equals(published))
                .orElseGet(() -> store.add(published));
    }

    /** That version, or the newest. */
    public StatisticsVersion find(int year, @Nullable Integer version) {
        return (version == null ? store.latest(year, Long.MAX_VALUE) : store.find(year, version))
                .orElseThrow(() -> new ProblemException(
                        ProblemType.NOT_FOUND,
                        "There are no statistics for %s%s. GET /statistics lists those stored."
                                .formatted(year, version == null ? "" : " with version " + version)));
    }

    public Page<StatisticsSummary> list(PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(null));
        return page.page(
                store.list(revision).stream(),
                revision,
                summary -> summary.recordedAt().toEpochMilli());
    }
}
