package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadClearingsTest extends ClearingServiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unit A max=100 energy=50@30,100@20        | /resources/0/energyOffer/1/price         | falls from 30 to 20
            Unit A max=100 energy=50@20,50@30         | /resources/0/energyOffer/1/upToMw        | not its width
            Unit A max=100 energy=100@1e12            | /resources/0/energyOffer/0/price         | $/MWh
            Unit A max=1e999                          | /resources/0/maxMw                       | Infinity
            Unit A max=100 min=101                    | /resources/0/minMw                       | cannot pass maxMw
            Unit A max=100 min=-1                     | /resources/0/minMw                       | only STORAGE
            Unit A max=9 min=-9 type=STORAGE          | /resources/0/energyOffer                 | pay to charge
            Unit A max=100 rate=-1                    | /resources/0/responseRateMwPerMin        | from 0
            Unit A max=100 SPIN=-1                    | /resources/0/reserveOffer/SPIN           | from 0
            Unit A max=100 slew=3                     | /resources/0/slew                        | not a known field
            Unit A min=0                              | /resources/0/maxMw                       | required
            Unit Z max=100                            | /resources/0/zone                        | K (LONGIL)
            Unit A max=1 ~ Unit B max=1               | /resources/1/name                        | also the name of entry 0
            load Q=5                                  | /intervals/0/loadMw/Q                    | K (LONGIL)
            load J=5 N.Y.C.=6                         | /intervals/0/loadMw/N.Y.C.               | given twice
            load J=-300000                            | /intervals/0/loadMw/J                    | from -200000
            path A B 1 1 ~ limit BA 5                 | /intervals/0/interfaceChanges/0/name     | not among the interfaces
            at 2026-07-15T17:00                       | /intervals/0/start                       | offset
            interval 2026-07-15T18:00Z 0              | /intervals/1/minutes                     | length in minutes
            target NYCA.SPIN=-1                       | /intervals/0/targetsMw/NYCA/SPIN         | from 0
            target WEST.SPIN=1                        | /intervals/0/targetsMw/WEST              | NYCA, EAST
            target SENY.THIRTY=100 increment=200      | /intervals/0/senyIncrementalMw           | part of SENY
            target SENY.THIRTY=1900 increment=600     | /intervals/0/senyIncrementalMw           | 0 to 500
            scarcity J 5 ~ scarcity J 6               | /intervals/0/scarcity/1/zones            | activated twice
            change Ghost max=1                        | /intervals/0/resourceChanges/0/name      | not among the resources
            Unit A min=50 max=99 ~ change Unit max=40 | /intervals/0/resourceChanges/0/minMw     | cannot pass maxMw
            path A A 1 1                              | /interfaces/0/to                         | two different zones
            path A B 1 1 ~ path A B 2 2               | /interfaces/1/name                       | also the name
            rules 1999                                | /rules                                   | 2019, 2020, 2025
            stored-uncertainty                        | /storedUncertainty                       | no NET_LOAD forecast
            """)
    void theFieldIsPointedAtAndNothingIsStored(String sheet, String pointer, String cause) {
        assertThat(api.post("/clearings", MarketSheet.realTime(sheet.replace('~', '\n')))
                        .refusal(422))
                .startsWith(pointer + ":")
                .contains(cause);
        assertThat(rowsIn("clearing")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "-Infinity", "\"NaN\"", "\"Infinity\"", "\"\"", "null", "true", "[1]"})
    void whatIsNotAFiniteNumberIsPointedAt(String value) {
        String request = MarketSheet.realTime("Unit A max=123").replace("123", value);

        assertThat(api.post("/clearings", request).refusal(422)).startsWith("/resources/0/maxMw:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"\"", "\"NaN\""})
    void textIsNotTakenForAnAbsentNumber(String value) {
        assertThat(api.post(
                                "/clearings",
                                MarketSheet.realTime("Unit A max=500 min=123").replace("123", value))
                        .refusal(422))
                .startsWith("/resources/0/minMw:");
    }

    @Test
    void scarcityIsForRealTimeOnly() {
        assertThat(api.post("/clearings", MarketSheet.dayAhead("scarcity J 5")).refusal(422))
                .startsWith("/intervals/0/scarcity:");
    }

    @Test
    void aNameThatCannotBeStoredIsRefused() {
        assertThat(api.post("/clearings", MarketSheet.realTime("Unit A max=1").replace("Unit", "a\\u0000b"))
                        .refusal(422))
                .startsWith("/resources/0/name:");
    }

    @Test
    void tooManyIntervalsAreRefused() {
        assertThat(api.post("/clearings", MarketSheet.realTime("interval 2026-07-15T18:00Z 5\n".repeat(3000)))
                        .refusal(422))
                .contains("the limit is 3000");
    }
}
