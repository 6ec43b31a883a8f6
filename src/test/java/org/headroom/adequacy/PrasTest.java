package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.testing.Slow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PRAS's test systems, against values found by enumeration or by an independent simulation. */
@Slow
class PrasTest {

    @ParameterizedTest
    @CsvSource({
        "test1,              0.19,     0.647",
        "test2,              0.2,      1.5542",
        "test3,              0.320951, 3.179289",
        "test4,              2.117065, 42.081619",
        "test5,              2.004964, 42.037493",
        "single-a,           0.355,    1.59",
        "single-a-plus-unit, 0.0634,   0.2418",
        "single-b,           0.96,     7.11",
        "three-zones,        1.3756,   12.12885",
        "three-zones-plus-5, 0.98194,  7.97256"
    })
    void smallSystemsGiveTheExactValues(String name, double hours, double mwh) {
        AdequacyResult result = Simulations.run(Simulations.pras(name), 200_000);

        Simulations.assertAgrees(result.lolhHours(), hours, 0.02);
        Simulations.assertAgrees(result.eueMwh(), mwh, 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "rts-plus-700,      86.54, 0.12, 26292, 59, 26.42, 0.03",
        "rts-times-1.25,    26.13, 0.07, 6558,  27, 8.75,  0.02",
        "rts-times-1.25-dr, 24.48, 0.07, 5895,  26, 7.74,  0.02"
    })
    void rtsGmlcGivesTheRecomputedValues(
            String name, double hours, double hoursError, double mwh, double mwhError, double days, double daysError) {
        AdequacyResult result = Simulations.run(Simulations.pras(name), 8000);

        assertAgrees(result.lolhHours(), hours, hoursError);
        assertAgrees(result.eueMwh(), mwh, mwhError);
        assertAgrees(result.loleDays(), days, daysError);
    }

    private static void assertAgrees(Estimate estimate, double expected, double itsError) {
        assertThat(estimate.mean()).isCloseTo(expected, within(3 * Math.hypot(estimate.standardError(), itsError)));
        assertThat(estimate.standardError()).isLessThan(0.015 * expected);
    }
}
