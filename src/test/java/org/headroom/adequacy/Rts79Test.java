package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.headroom.adequacy.Simulations.assertAgrees;
import static org.headroom.adequacy.Simulations.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact indices published for the IEEE Reliability Test System, within three standard errors. */
@Slow
class Rts79Test {
    @ParameterizedTest
    @CsvSource({
        "2850, 0,    200000, 1.36886, 9.39418, 1176",
        "2850, 0.02, 100000, 1.45110, 10.0196, 1271",
        "2850, 0.05,  30000, 1.91130, 13.5523, 1842",
        "3135, 0,     30000, 6.68051, 49.154,  7327",
        "2394, 0,    300000, 0.04756, 0.29305, 27"
    })
    void oneArea(double peakMw, double binStep, long years, double dailyPeakDays, double hours, double mwh) {
        AdequacyResult result = run(Rts79.system(peakMw, binStep), years);

        assertAgrees(result.loleDailyPeakDays(), dailyPeakDays, 0.02);
        assertAgrees(result.lolhHours(), hours, 0.02);
        assertAgrees(result.eueMwh(), mwh, 0.03);
    }

    @Test
    void countingAnyHourGivesMoreDays() {
        assertThat(run(Rts79.system(2850, 0), 200_000).loleDays().mean()).isCloseTo(1.58, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"100, 1.348991", "300, 0.361390", "600, 0.172342"})
    void twoAreas(double tieMw, double dailyPeakDays) {
        assertAgrees(run(Rts79.twoAreas(tieMw), 100_000).loleDailyPeakDays(), dailyPeakDays, 0.02);
    }

    @Test
    void theLoadIsThatOfTheReferenceData() throws IOException {
        List<String> lines = Files.readAllLines(ReferenceData.file("rts-79/hourly-load.csv"));

        assertThat(Rts79.load(2850))
                .zipSatisfy(
                        lines.subList(1, lines.size()),
                        (mw, line) -> assertThat(mw)
                                .isCloseTo(Double.parseDouble(line.substring(line.indexOf(',') + 1)), within(1e-4)));
    }
}
