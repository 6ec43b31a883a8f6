package org.headroom.platform.list;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvConverterTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t1", " =1"})
    void textNeverBecomesAFormula(String text) {
        assertThat(CsvConverter.cell(text)).isEqualTo("'" + text);
    }

    @Test
    void norWhereASpreadsheetSplitsALineAtSemicolonsOrTabs() {
        assertThat(CsvConverter.cell("a;=1\t@b; c-d")).isEqualTo("a;'=1\t'@b; c-d");
    }

    @Test
    void negativeNumbersStayNumbers() {
        assertThat(CsvConverter.cell(-1.5)).isEqualTo("-1.5");
    }
}
