package org.headroom.uncertainty.web;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.WideForecast;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.history.WideLoad;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.Findings;
import org.headroom.uncertainty.service.Receipt;
import org.headroom.uncertainty.service.StoreResult;
import org.jspecify.annotations.Nullable;

/**
 * A post's rows, in either the long or the wide form, once they have been screened.
 *
 * @param hours from the first hour that the rows are for to the end of the last
 * @param findings what was left out of the batch or looks wrong
 */
record PostedRows<B>(B batch, Table.Reading reading, Period hours, List<Finding> findings) {

    /** The wide form is of net load, and the field says which of its values. */
    static PostedRows<HistoryBatch> ofHistory(Table<HistoryHour> table, @Nullable HistoryField wideField) {
        HistoryBatch batch = new HistoryBatch();
        Table.Reading reading;
        if (!isWide(table, HistoryHour.class, WideLoad.class)) {
            if (wideField != null) {
                throw new InvalidValueException(
                        "field", "field is for a sheet with a column for each zone, and this is not one. Remove it.");
            }
            reading = table.forEach(batch::add);
        } else if (wideField == null || wideField == HistoryField.CAPACITY_MW) {
            throw new InvalidValueException(
                    "field",
                    "The sheet has a column for each zone, and does not say what its values are. Add field=actualMw, dayAheadMw, ahead60Mw or ahead30Mw to the request.");
        } else {
            reading = table.as(WideLoad.class, List.of())
                    .forEach(row -> row.rows(wideField).forEach(batch::add));
        }
        if (batch.entries().isEmpty()) {
            throw noZoneHasAValue();
        }
        return new PostedRows<>(batch, reading, batch.entries().span(), batch.screen())
                .requireSomething(!batch.entries().isEmpty());
    }

    static PostedRows<ForecastBatch> ofForecasts(Table<ZonalForecast> table) {
        ForecastBatch batch = new ForecastBatch();
        Table.Reading reading = isWide(table, ZonalForecast.class, WideForecast.class)
                ? table.as(WideForecast.class, List.of())
                        .forEach(row -> row.rows().forEach(batch::add))
                : table.forEach(batch::add);
        if (batch.vintages().isEmpty()) {
            throw noZoneHasAValue();
        }
        return new PostedRows<>(batch, reading, batch.span(), batch.screen()).requireSomething(batch.hasAnyValue());
    }

    private static InvalidValueException noZoneHasAValue() {
        return new InvalidValueException("", "No zone's column has a value. Give the values in MW.");
    }

    private static boolean isWide(Table<?> table, Class<? extends Record> asLong, Class<? extends Record> asWide) {
        return table.file().columnsInCommonWith(asWide) > table.file().columnsInCommonWith(asLong);
    }

    /** A post with nothing valid in it is more likely in the wrong unit or zone than faulty, unless it only has a feed's zeros. */
    private PostedRows<B> requireSomething(boolean anyLeft) {
        if (!anyLeft && findings.stream().noneMatch(finding -> finding.fault() == DataFault.ZERO_LOAD)) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    Findings.warnings(findings).stream()
                            .map(warning -> Fault.of("Nothing is left to use. " + warning.detail()))
                            .toList());
        }
        return this;
    }

    List<Warning> warnings() {
        return Warning.join(reading.warnings(), Findings.warnings(findings));
    }

    Receipt receipt(StoreResult stored) {
        return Receipt.of(new Table.Reading(reading.rows(), warnings()), hours, stored);
    }
}
