package org.headroom.uncertainty.service;

import org.headroom.platform.problem.ProblemException;
import org.headroom.uncertainty.backtest.Backtest;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.store.StatisticsStore;
import org.springframework.stereotype.Service;

/** Runs backtests on request. One takes under a second, so none is stored. */
@Service
public class BacktestService {
    private final HistoryService history;
    private final StatisticsStore statistics;

    BacktestService(HistoryService history, StatisticsStore statistics) {
        this.history = history;
        this.statistics = statistics;
    }

    public Backtest run(BacktestScope scope) {
        Backtest backtest =
                new Backtest(scope, new HistoryDays(history::find), year -> statistics.latest(year, Long.MAX_VALUE));
        if (backtest.isEmpty()) {
            throw ProblemException.missing("/year", backtest.warnings());
        }
        return backtest;
    }
}
