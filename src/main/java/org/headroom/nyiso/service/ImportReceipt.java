package org.headroom.nyiso.service;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.headroom.uncertainty.Changes;
import org.jspecify.annotations.Nullable;

/**
 * What an import read and stored.
 *
 * @param files Each file that was read.
 * @param history What happened to history, in hours, each with its zones.
 * @param forecasts What happened to the day-ahead forecasts, in rows of one hour and zone.
 * @param vintages What happened to the forecasts for later days, in rows of one vintage, hour and zone. Absent if there were none.
 * @param prices What happened to the posted prices, in intervals. Absent if there were none.
 * @param offers What happened to the offers, in rows of one resource, market and hour. Absent if there were none.
 * @param resources What happened to the table of resources. Absent if the upload had none.
 * @param skippedFiles With skipBadFiles, the first fault of each file that was not stored. Absent if there were none.
 * @param warnings Hours that were left out, intervals that break the cascade, and other irregularities.
 */
public record ImportReceipt(
        List<ImportedFile> files,
        Changes history,
        Changes forecasts,
        @Nullable Changes vintages,
        @Nullable Changes prices,
        @Nullable Changes offers,
        @Nullable Changes resources,
        @Nullable List<Fault> skippedFiles,
        List<Warning> warnings) {}
