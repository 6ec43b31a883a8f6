package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.testing.Answer;
import org.headroom.testing.GeneratedFile;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;

class ExamplesTest extends ServiceTest {
    @Test
    void syntheticFilesAreCurrent() throws IOException {
        GeneratedFile.assertCurrent("examples/synthetic-history-2025.csv", oneDayInFive(Period.ofYear(2025)));
        GeneratedFile.assertCurrent(
                "examples/synthetic-history-2026.csv",
                oneDayInFive(new Period(Period.ofYear(2026).start(), MarketClock.startOf(LocalDate.of(2026, 7, 14)))));
        GeneratedFile.assertCurrent(
                "examples/synthetic-forecast-2026-07-15.csv",
                SyntheticData.forecasts(Period.ofDay(LocalDate.of(2026, 7, 15)).hours()));
    }

    @Test
    void publishedWindAndSolarStatisticsAreAcceptedWithoutWarnings() throws IOException {
        Answer entered =
                api.put("/statistics/2021", Files.readString(Path.of("examples/wind-and-solar-statistics-2021.csv")));

        assertThat(entered.numbers("standardDeviation")).containsExactly(0.475, 0.285, 0.193, 0.124, 0.5, 0.23, 0.17);
        assertThat(entered.warnings()).isEmpty();
    }

    private static String oneDayInFive(Period period) {
        return SyntheticData.history(period.hours().stream()
                .filter(hour -> MarketClock.dayOf(hour).getDayOfYear() % 5 == 0)
                .toList());
    }
}
