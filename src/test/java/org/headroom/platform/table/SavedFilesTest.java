package org.headroom.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.headroom.platform.table.Tables.rows;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.table.Tables.Sample;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people really save it gives the clean file's rows, or a message that names the cause. */
class SavedFilesTest {
    private static final String HEADER = "hourBeginning,zone,loadMw\n";
    private static final String CLEAN = HEADER + "2026-07-15T17:00-04:00,J,1234.5\n2026-07-15T18:00-04:00,K,2000\n";
    private static final List<Sample> EXPECTED = List.of(
            Sample.of("2026-07-15T17:00-04:00", Zone.J, 1234.5), Sample.of("2026-07-15T18:00-04:00", Zone.K, 2000));

    static Stream<Arguments> layouts() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                argumentSet("clean", CLEAN),
                argumentSet("Windows line ends", CLEAN.replace("\n", "\r\n")),
                argumentSet("old Mac line ends", CLEAN.replace('\n', '\r')),
                argumentSet("DOS end of file", CLEAN + "\u001a"),
                argumentSet("tabs", CLEAN.replace(',', '\t')),
                argumentSet("bars", CLEAN.replace(',', '|')),
                argumentSet("separator line", "sep=;\n" + semicolons),
                argumentSet("decimal commas", semicolons.replace('.', ',')),
                argumentSet("quoted decimal commas", CLEAN.replace("1234.5", "\"1234,5\"")),
                argumentSet(
                        "thousands commas",
                        CLEAN.replace("1234.5", "\"1,234.5\"").replace(",2000", ",\"2,000\"")),
                argumentSet(
                        "thousands points",
                        semicolons.replace("1234.5", "1.234,5").replace(";2000", ";2.000")),
                argumentSet("thousands spaces", semicolons.replace("1234.5", "1\u202f234,5")),
                argumentSet("exponents", CLEAN.replace("1234.5", "1.2345E+03")),
                argumentSet("lower case", CLEAN.toLowerCase(Locale.ROOT)),
                argumentSet("headings as words", CLEAN.replace(HEADER, "Hour Beginning,ZONE,Load (MW)\n")),
                argumentSet(
                        "NYISO's zone names", CLEAN.replace(",J,", ",N.Y.C.,").replace(",K,", ",Longil,")),
                argumentSet("padding", CLEAN.replace(",", " ,\u00a0")),
                argumentSet("quotes after spaces", CLEAN.replace(",J,", ", \"J\",")),
                argumentSet("title rows", "Load, by zone; in \"MW\"\nExported,2026-07-14\n\n" + CLEAN),
                argumentSet("empty rows", CLEAN.replace("\n", "\n\n,,\n  \n")),
                argumentSet("empty columns", CLEAN.replaceAll("(?m)^(.+)$", ",$1,")),
                argumentSet("a title with a date and a time", "Issued,2026-07-14,05:00\n" + CLEAN),
                argumentSet(
                        "a comment with a quote that is not closed",
                        CLEAN.replace("1234.5\n", "1234.5\n# source,\"EMS\n")),
                argumentSet(
                        "a dataframe's index", CLEAN.replace("2026-", "7,2026-").replace(HEADER, "," + HEADER)),
                argumentSet("an extra column", CLEAN.replace("\n", ",comment\n")),
                argumentSet(
                        "hours by their end",
                        CLEAN.replace("Beginning", "Ending")
                                .replace("T18", "T19")
                                .replace("T17", "T18")),
                argumentSet("two files joined", CLEAN.replace("1234.5\n", "1234.5\n\uFEFF" + HEADER)),
                argumentSet(
                        "gaps spelt out",
                        CLEAN.replace("Mw", "Mw,share")
                                .replace("1234.5", "1234.5,NULL")
                                .replace(",2000", ",2000,#N/A")),
                argumentSet("JSON", """
                        [{"hourBeginning": "2026-07-15T21:00:00.000Z", "zone": "J", "loadMw": 1234.5, "share": null},
                         {"loadMw": 2e3, "zone": "K", "hourBeginning": 1784152800000}]"""));
    }

    @ParameterizedTest
    @MethodSource
    void layouts(String text) {
        assertThat(rows(text)).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeWithOrWithoutAByteOrderMark(String encoding) {
        assertThat(rows(CLEAN.getBytes(Charset.forName(encoding)))).isEqualTo(EXPECTED);
        assertThat(rows(("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding)))).isEqualTo(EXPECTED);
    }

    @Test
    void aLegacyCodePageIsReadUnlessItsLettersMatter() {
        Charset windows = Charset.forName("windows-1252");
        assertThat(rows(("Prévisions\n" + CLEAN.replace("1234", "1\u00a0234")).getBytes(windows)))
                .isEqualTo(EXPECTED);

        assertThatThrownBy(() -> rows("hourBeginning,zone,loadMw,note\n2026-07-15T17:00Z,J,1,été".getBytes(windows)))
                .hasMessageContaining("Save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-07-15 17:00:00-04:00",
                "2026-07-15T17:00-0400",
                "2026-07-15 21:00:00+00",
                "2026-07-16T02:30+05:30",
                "2026-07-15 21:00 UTC",
                "2026-07-15T17:00-04:00[America/New_York]",
                "2026/07/15 17:00",
                "20260715T210000Z",
                "7/15/2026 5:00 PM",
                "7/15/26 17:00",
                "07/15/2026 17:00:00 EDT",
                "15/07/2026 17:00",
                "15.07.2026 17:00",
                "15-Jul-26 17:00",
                "July 15, 2026 5 pm",
                "Wed, 15 Jul 2026 21:00:00 GMT"
            })
    void dateSpellings(String spelling) {
        assertThat(rows(HEADER + "\"" + spelling + "\",J,1234.5")).containsExactly(EXPECTED.get(0));
    }

    @Test
    void oneClearDateSettlesTheOrderForTheWholeFile() {
        assertThat(rows(HEADER + "01/07/2026 00:00,J,1\n13/07/2026 00:00,J,1").get(0))
                .isEqualTo(Sample.of("2026-07-01T00:00-04:00", Zone.J, 1));
        assertThat(rows(HEADER + "01/07/2026 00:00,J,1\n01/13/2026 00:00,J,1").get(0))
                .isEqualTo(Sample.of("2026-01-07T00:00-05:00", Zone.J, 1));
    }

    @Test
    void aStatedNotationSettlesWhatTheFileCannot() {
        byte[] file = "hourBeginning;zone;loadMw\n01/07/2026 00:00;J;1.234".getBytes(UTF_8);

        Tables.Result<Sample> result =
                Tables.read(file, new Notation(Notation.DateOrder.DMY, Notation.DecimalMark.COMMA, ZoneOffset.UTC));

        assertThat(result.rows()).containsExactly(Sample.of("2026-07-01T00:00Z", Zone.J, 1234));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void localTimesAreNewYorksWithAWarningAndKeepBothOfAutumnsOneOClocks() {
        String csv = HEADER
                + Stream.of("00", "01", "01")
                        .map("2026-11-01 %1$s:00,J,1\n2026-11-01 %1$s:00,K,1\n"::formatted)
                        .collect(joining());

        Tables.Result<Sample> result = Tables.read(csv.getBytes(UTF_8), Tables.UNSTATED);

        assertThat(result.rows())
                .extracting(row -> row.hourBeginning().atOffset(ZoneOffset.UTC).getHour())
                .containsExactly(4, 4, 5, 5, 6, 6);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("ASSUMED_NEW_YORK_TIME");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            01/07/2026 00:00,J,1                               | row 2, column hourBeginning | dateOrder=MDY
            26/07/15 00:00,J,1                                 | row 2, column hourBeginning | ambiguous
            13/07/2026 00:00,J,1~07/13/2026 00:00,J,1          | row 2, column hourBeginning | ambiguous
            2026-03-08 02:00,J,1                               | row 2, column hourBeginning | does not exist
            2026-11-01 01:00,J,1                               | row 2, column hourBeginning | comes twice
            2026-07-15 17:00 EST,J,1                           | row 2, column hourBeginning | not on EST
            2026-07-15 24:00,J,1                               | row 2, column hourBeginning | 0 to 23
            2026-07-15,J,1                                     | row 2, column hourBeginning | not a date and time
            46218.708333,J,1                                   | row 2, column hourBeginning | not a date and time
            2026-07-15T17:00Z,J,"1,234"                        | row 2, column loadMw        | decimalMark=POINT
            2026-07-15T17:00Z,J,"12,34,56"                     | row 2, column loadMw        | not a number
            2026-07-15T17:00Z,J,12 MW                          | row 2, column loadMw        | no unit
            2026-07-15T17:00Z,J,50%                            | row 2, column loadMw        | not a number
            2026-07-15T17:00Z,J,1e999                          | row 2, column loadMw        | too large
            2026-07-15T17:00Z,J,#DIV/0!                        | row 2, column loadMw        | not a number
            2026-07-15T17:00Z,J,                               | row 2, column loadMw        | required
            2026-07-15T17:00Z,J,1234,5                         | row 2                       | put quotes around
            2026-07-15T17:00[UTC],J,1                          | row 2, column hourBeginning | not a date and time
            2026-07-15T17:00Z,1                                | row 2                       | has 2 cells
            2026-07-15T17:00Z,J,1~~Total,,1                    | row 4                       | a row of totals
            2026-07-15T17:00Z,J,$12                            | row 2, column loadMw        | not a number
            """)
    void anAmbiguousRowIsRefusedWithItsPlaceAndCause(String lines, String place, String cause) {
        assertThatThrownBy(() -> rows(HEADER + lines.replace('~', '\n')))
                .hasMessageStartingWith(place + ":")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                             | is empty
            hourBeginning,zone,loadMw                                      | no rows
            2026-07-15T17:00Z,J,1                                          | No header
            hourBeginning,zone~2026-07-15T17:00Z,J                         | column loadMw: This column is required
            hourBeginning,zone,loadMw,shar~2026-07-15T17:00Z,J,1,1         | 'shar' is not a known column. Did you mean share?
            hourBeginning,zone,loadMw,LOADMW~2026-07-15T17:00Z,J,1,1       | appears twice
            hourBeginning;zone;loadMw~2026-07-15T17:00Z;J;1.234            | ambiguous
            2026-07-15T17:00Z,J,1~hourBeginning,zone,loadMw                | header is below it
            hourBeginning,zone,loadMw,share~2026-07-15T17:00Z,J,9,867.5,     | row 2: The row has 5 cells
            hourBeginning,zone,loadMw~7/15/2026 5:00 PM,J,1~hourBeginning,zone,loadMw,share~2026-07-15T17:00Z,K,1,1 | row 2: This looks like data
            hourBeginning,zone,Actual load~2026-07-15T17:00Z,J,1           | Did you mean loadMw?
            hourBeginning,zone,loadMw,Time zone~2026-07-15 17:00,J,1,UTC   | could change what the rows mean
            hourBeginning,zone,loadMw~"2026-07-15T17:00Z","J","15          | row 2: A quote from here on is not closed
            hourBeginning,zone,loadMw,by~2026-07-15T17:00Z,J,1,"A~2026-07-15T18:00Z,J,1,B" | row 2: A cell here runs on over later rows
            %PDF-1.7                                                       | a PDF
            {"items": [{"hourBeginning": "2026-07-15T17:00Z", "zone": "J", "loadMw": "1"}]}  | /items/0/loadMw: '1' is not a number
            {"items": [{"hourBeginning": "2026-07-15T17:00", "zone": "J", "loadMw": 1}]}     | has no offset
            {"items": [{"hour": "2026-07-15T17:00Z"}]}                     | /items/0/hour: 'hour' is not a known field
            {"items": [{"zone": ["J"]}]}                                   | Rows are flat
            {"items": [7]}                                                 | /items/0: A row must be an object
            {"rows": []}                                                   | /rows: The body has one field
            {"items": [{"zone": "J"                                        | malformed
            """)
    void anUnreadableFileIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> rows(text.replace('~', '\n')))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aWorkbookWithNotesATitleAndTypedCells() throws IOException {
        byte[] xlsx = workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "Synthetic");
            Worksheet sheet = table(book, "Load");
            sheet.value(3, 1, LocalDateTime.of(2026, 7, 15, 17, 0));
            sheet.value(3, 3, 1234.5);
            sheet.value(5, 1, "2026-07-15T22:00Z");
            sheet.value(5, 2, "K");
            sheet.value(5, 3, "2000");
        });

        assertThat(rows(xlsx)).isEqualTo(EXPECTED);
    }

    @Test
    void aWorkbookIsRefusedForAnUncalculatedFormulaOrASecondTable() throws IOException {
        byte[] formula = workbook(book -> {
            Worksheet sheet = table(book, "Load");
            sheet.value(3, 1, "2026-07-15T22:00Z");
            sheet.formula(3, 3, "1+1");
        });
        byte[] twoTables = workbook(book -> Stream.of("July", "August").forEach(name -> table(book, name)));

        assertThatThrownBy(() -> rows(formula)).hasMessageContaining("row 4, column loadMw: '=1+1'");
        assertThatThrownBy(() -> rows(twoTables)).hasMessageContaining("July, August");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"d-mmm | true", "h:mm | true", "[Red]0.0 | false", "0.0 \"MW\" | false", "General | false"})
    void aNumberThatASpreadsheetTurnedIntoADateIsRefused(String format, boolean refused) throws IOException {
        byte[] xlsx = workbook(book -> {
            Worksheet sheet = table(book, "Load");
            sheet.value(3, 1, "2026-07-15T21:00Z");
            sheet.value(3, 3, 1234.5);
            sheet.style(3, 3).format(format).set();
        });

        if (refused) {
            assertThatThrownBy(() -> rows(xlsx)).hasMessageContaining("row 4, column loadMw: This cell is a date");
        } else {
            assertThat(rows(xlsx)).containsExactly(EXPECTED.get(0));
        }
    }

    @Test
    void aFormulasResultIsTrustedOnlyIfTheWorkbookWasCalculated() throws IOException {
        Map<String, byte[]> parts = Zips.read(workbook(book -> {
            Worksheet sheet = table(book, "Load");
            sheet.value(3, 1, "2026-07-15T21:00Z");
            sheet.value(3, 3, 1234.5);
        }));
        parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, xml) -> new String(xml, UTF_8)
                        .replace("<v>1234.5", "<f>2469/2</f><v>1234.5")
                        .getBytes(UTF_8));
        assertThat(rows(Zips.of(parts))).containsExactly(EXPECTED.get(0));

        parts.compute(
                "xl/workbook.xml",
                (name, xml) -> new String(xml, UTF_8)
                        .replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>")
                        .getBytes(UTF_8));

        assertThatThrownBy(() -> rows(Zips.of(parts))).hasMessageContaining("'=2469/2' has never been calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NYISO2025!B2", "AHEAD60*2"})
    void aFilledDownFormulaMayNameWhatLooksLikeACell(String formula) throws IOException {
        Map<String, byte[]> parts = Zips.read(workbook(book -> {
            Worksheet sheet = table(book, "Load");
            sheet.value(3, 1, "2026-07-15T21:00Z");
            sheet.value(3, 3, 1234.5);
            sheet.value(4, 1, "2026-07-15T22:00Z");
            sheet.value(4, 2, "K");
            sheet.value(4, 3, 2000);
        }));
        parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, xml) -> new String(xml, UTF_8)
                        .replace("<v>1234.5", "<f t=\"shared\" ref=\"D4:D5\" si=\"0\">" + formula + "</f><v>1234.5")
                        .replace("<v>2000", "<f t=\"shared\" si=\"0\"/><v>2000")
                        .getBytes(UTF_8));

        assertThat(rows(Zips.of(parts))).isEqualTo(EXPECTED);
    }

    @Test
    void anExtraColumnIsNamedInAWarning() {
        assertThat(Tables.read(CLEAN.replace("\n", ",Checked by\n").getBytes(UTF_8), Tables.UNSTATED)
                        .warnings())
                .singleElement()
                .asString()
                .contains("IGNORED_COLUMN", "'Checked by'");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-07-15, 22 23 24, 1",
        "2026-11-01, 01 02 02 03, 4",
        "2026-11-01, 01 01 02 03, 4",
        "2026-03-08, 01 02 04, 5",
        "2026-03-08, 01 03 04, 5"
    })
    void hoursByTheirEndFollowOneAnotherHoweverAClockChangeIsLabelled(String day, String ends, int firstUtcHour) {
        List<Sample> rows = rows("hourEnding,zone,loadMw\n"
                + Stream.of(ends.split(" "))
                        .map(end -> day + " " + end + ":00,J,1\n")
                        .collect(joining()));

        assertThat(rows)
                .map(row -> row.hourBeginning().atOffset(ZoneOffset.UTC).getHour())
                .isEqualTo(IntStream.range(firstUtcHour, firstUtcHour + rows.size())
                        .boxed()
                        .toList());
    }

    @Test
    void aSheetOfRowsWithoutAHeaderIsPointedOut() throws IOException {
        byte[] xlsx = workbook(book -> {
            for (Worksheet sheet : List.of(table(book, "Load"), book.newWorksheet("Continued"))) {
                sheet.value(3, 1, "2026-07-15T21:00Z");
                sheet.value(3, 2, "J");
                sheet.value(3, 3, 1234.5);
            }
        });

        assertThat(Tables.read(xlsx, Tables.UNSTATED).warnings())
                .singleElement()
                .asString()
                .contains("IGNORED_SHEET", "Continued");
    }

    private static Worksheet table(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Hourly load");
        sheet.value(2, 1, "hourBeginning");
        sheet.value(2, 2, "zone");
        sheet.value(2, 3, "loadMw");
        sheet.value(3, 2, "J");
        return sheet;
    }

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }

    record Bid(String name, double price) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $22        | 22
            $ 22.50    | 22.5
            -$5        | -5
            ($5.00)    | -5
            $(5.25)    | -5.25
            (3.5)      | -3.5
            $1,200.50  | 1200.5
            """)
    void moneyIsReadAsSpreadsheetsFormatIt(String cell, double dollars) {
        assertThat(bids("Total Gas,\"" + cell + "\"")).containsExactly(new Bid("Total Gas", dollars));
    }

    @Test
    void aRowOfTotalsDoesNotPassForANamedRow() {
        assertThatThrownBy(() -> bids("Steam,20\nHydro,5\nTotal,25"))
                .hasMessageContaining("row 4: This is a row of totals");
    }

    private static List<Bid> bids(String lines) {
        return Tables.read(("name,price\n" + lines).getBytes(UTF_8), Tables.UNSTATED, Bid.class)
                .rows();
    }
}
