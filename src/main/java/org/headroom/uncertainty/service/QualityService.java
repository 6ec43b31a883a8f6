package org.headroom.uncertainty.service;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.uncertainty.history.SuspectHistory;
import org.headroom.uncertainty.report.QualityReport;
import org.headroom.uncertainty.report.QualityRow;
import org.headroom.uncertainty.store.Correction;
import org.headroom.uncertainty.store.CorrectionLog;
import org.headroom.uncertainty.store.ForecastStore;
import org.headroom.uncertainty.store.LeftOutStore;
import org.springframework.stereotype.Service;

/** Reports on the quality of what is stored, and on the corrections made to it. */
@Service
public class QualityService {
    private static final int DAYS_AT_A_TIME = 92;

    private final HistoryService history;
    private final ForecastStore forecasts;
    private final LeftOutStore leftOut;
    private final CorrectionLog corrections;

    QualityService(HistoryService history, ForecastStore forecasts, LeftOutStore leftOut, CorrectionLog corrections) {
        this.history = history;
        this.forecasts = forecasts;
        this.leftOut = leftOut;
        this.corrections = corrections;
    }

    public List<QualityRow> report(Period hours) {
        LargeWork.beginIfMany((int) hours.length().toHours());
        QualityReport report = new QualityReport(hours, Instant.now());
        for (Period days : hours.split(DAYS_AT_A_TIME)) {
            report.addHistory(days, history.find(SuspectHistory.withNeighbours(days)));
            report.addForecasts(forecasts.find(days.wholeDays(), Long.MAX_VALUE).values());
            report.addLeftOut(leftOut.find(days));
        }
        return report.rows();
    }

    public Page<Correction> corrections(Period period, PageQuery page) {
        return page.page(
                corrections.list(period, page.firstKey(), page.size() + 1).stream(),
                PageQuery.NO_SNAPSHOT,
                Correction::number);
    }
}
