package org.headroom.uncertainty.backtest;

import java.util.List;
import org.headroom.uncertainty.adaptive.AdaptiveModel;
import org.headroom.uncertainty.forecast.VintageDays;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.requirement.BlendedModel;
import org.headroom.uncertainty.requirement.ErrorModel;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;

/** Puts each method together from its parts, so that the requirements served are those that a backtest scores. */
public final class ErrorModels {
    private ErrorModels() {}

    public static ErrorModel of(
            SizingMethod method,
            AnnualModel annual,
            HistoryDays history,
            VintageDays vintages,
            List<Percentile> percentiles) {
        return switch (method) {
            case ANNUAL -> annual;
            case BLENDED -> new BlendedModel(annual, history);
            case ADAPTIVE -> new AdaptiveModel(history, vintages, percentiles);
        };
    }
}
