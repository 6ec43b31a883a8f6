package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every route that stores rows says so when a workbook has more of them on a sheet that it could not read. */
class IgnoredSheetsTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST | /history          | hourBeginning,component,actualMw              | 2026-07-15T21:00Z,NET_LOAD,1
            POST | /forecasts        | hourBeginning,zone,component,forecastMw       | 2026-07-15T21:00Z,J,NET_LOAD,1
            POST | /imports/nyiso    | Time Stamp,Time Zone,Name,PTID,Integrated Load | 07/15/2026 17:00,EDT,WEST,1,2
            PUT  | /statistics/2025  | component,horizon,mean,standardDeviation      | NET_LOAD,DAY_AHEAD,0,0.1
            PUT  | /systems/s/load   | hour,zone,loadMw                              | 1,A,5
            PUT  | /systems/s/units  | name,zone,capacityMw,eford,meanRepairHours    | U,A,5,0.1,10
            PUT  | /systems/s/ties   | name,from,to,forwardMw,reverseMw              | T,A,B,5,5
            """)
    void aSheetThatWasPassedOverIsNamed(String method, String route, String header, String row) throws IOException {
        api.put("/systems/s/load", "hour,zone,loadMw\n1,A,1\n1,B,1").succeeded();
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(xlsx, "Test", null)) {
            Worksheet table = book.newWorksheet("Table");
            write(table, 0, header);
            write(table, 1, row);
            write(book.newWorksheet("Continued"), 0, "1,2,3");
        }

        assertThat(api.send(method, "/api/v1" + route, xlsx.toByteArray()).warnings())
                .anyMatch(warning -> warning.startsWith("IGNORED_SHEET: The sheet 'Continued'"));
    }

    private static void write(Worksheet sheet, int row, String line) {
        String[] cells = line.split(",", -1);
        IntStream.range(0, cells.length).forEach(column -> sheet.value(row, column, cells[column]));
    }
}
