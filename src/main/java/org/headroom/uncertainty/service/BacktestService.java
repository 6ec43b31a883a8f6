package org.headroom.uncertainty.service;

import java.time.Instant;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.problem.ProblemException;
import org.headroom.uncertainty.backtest.Backtest;
import org.headroom.uncertainty.backtest.BacktestHour;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.backtest.BacktestScore;
import org.headroom.uncertainty.backtest.Breakdown;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.store.RevisionLog;
import org.headroom.uncertainty.store.StatisticsStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Runs backtests on request. One takes about a second, so none is stored. */
@Service
public class BacktestService {
    private final HistoryService history;
    private final ForecastService forecasts;
    private final StatisticsStore statistics;
    private final RevisionLog revisions;

    BacktestService(
            HistoryService history, ForecastService forecasts, StatisticsStore statistics, RevisionLog revisions) {
        this.history = history;
        this.forecasts = forecasts;
        this.statistics = statistics;
        this.revisions = revisions;
    }

    public Page<BacktestScore> scores(BacktestScope scope, Breakdown by, @Nullable Instant asOf, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        Backtest backtest = run(scope, revision);
        return page.page(backtest.scores(by).stream(), revision, score -> 0).withWarnings(backtest.warnings());
    }

    public Page<BacktestHour> hours(BacktestScope scope, @Nullable Instant asOf, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        Backtest backtest = run(scope, revision);
        return page.page(
                        backtest.hours(), revision, hour -> hour.hourBeginning().toEpochMilli())
                .withWarnings(backtest.warnings());
    }

    private Backtest run(BacktestScope scope, long revision) {
        Backtest backtest = new Backtest(
                scope,
                history.daysAt(revision),
                forecasts.vintagesAt(revision, new ForecastBatch()),
                year -> statistics.latest(year, revision));
        if (backtest.isEmpty()) {
            throw ProblemException.missing("/year", backtest.warnings());
        }
        return backtest;
    }
}
