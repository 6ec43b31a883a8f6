package org.headroom.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transmission security floors, against NYISO's LCR design of 2018. */
class SecurityCaseTest {

    /** The worked example, 2018, and the two sets printed for 2017, each to the digits published. */
    @ParameterizedTest
    @CsvSource({
        "12000, 1500, 0.08, 0.951, 0.0005",
        "15890, 3000, 0.0955, 0.897, 0.0005",
        "11541, 3175, 0.0905, 0.797, 0.0005",
        "5445, 350, 0.0926, 1.031, 0.0005",
        "16061, 3250, 0.1050, 0.8912, 0.00005",
        "11670, 3250, 0.0999, 0.8016, 0.00005",
        "5427, 400, 0.1006, 1.0299, 0.00005",
        "16061, 3225, 0.1050, 0.8930, 0.00005",
        "11670, 3200, 0.0999, 0.8063, 0.00005",
        "5427, 350, 0.1006, 1.0401, 0.00005",
        "500, 600, 0.1, 0, 0"
    })
    void floorsAreThosePublished(double peakMw, double limitMw, double eford, double floor, double rounding) {
        assertThat(new SecurityCase("X", peakMw, limitMw, eford, null).floor().floor())
                .isCloseTo(floor, within(rounding));
    }

    @Test
    void specialCaseResourcesAreAddedAfterTheDerating() {
        assertThat(new SecurityCase("X", 1_000, 280, 0.1, 50.0).floor().icapMw())
                .isEqualTo(720 / 0.9 + 50);
    }
}
