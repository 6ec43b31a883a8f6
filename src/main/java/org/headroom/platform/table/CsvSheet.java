package org.headroom.platform.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** A text file, read with one separator. Where each row is known to be one line, a stray quote affects only its own row. */
record CsvSheet(TextFile text, char separator, boolean rowsAreLines) implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_CELL_CHARS = 1 << 16;

    /** One reading for each separator. The header decides between them. */
    static List<Sheet> readingsOf(Upload upload, boolean rowsAreLines) {
        TextFile text = TextFile.of(upload);
        return SEPARATORS
                .chars()
                .<Sheet>mapToObj(separator -> new CsvSheet(text, (char) separator, rowsAreLines))
                .toList();
    }

    @Override
    public Dialect dialect() {
        return Dialect.csv(text, separator);
    }

    @Override
    public Optional<String> worksheet() {
        return Optional.empty();
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        long lastRow = 0;
        // Lines that begin with # are taken whole, so that a quote in a comment cannot run on into the rows.
        try (CsvReader<CsvRecord> csv = parser().allowUnclosedQuote(false)
                .commentStrategy(CommentStrategy.READ)
                .ofCsvRecord(rowsAreLines ? new ClosedQuotes(text.open()) : text.open())) {
            for (CsvRecord record : csv) {
                lastRow = record.getStartingLineNumber();
                CsvRecord fields = record.isComment() ? parser().ofSingleCsvRecord("#" + record.getField(0)) : record;
                Cell[] cells = new Cell[fields.getFieldCount()];
                Arrays.setAll(cells, i -> cell(fields.getField(i)));
                Line line = new Line(lastRow, Arrays.asList(cells));
                if (!line.isEmpty() && !visitor.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    Fault.inCell(
                            lastRow + 1,
                            null,
                            "A quote from here on is not closed, or a row is far too long. If the file was cut off, send it whole."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("removal") // The replacement refuses a title that begins with a quoted word
    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MAX_CELL_CHARS);
    }

    /** Whether a later line of some cell has the separators of a row of that width. */
    boolean hasRowsInCells(Line line, int width) {
        for (Cell cell : line.cells()) {
            String text = cell.text();
            if ((text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)
                    && text.lines()
                            .skip(1)
                            .anyMatch(later ->
                                    later.chars().filter(c -> c == separator).count() >= Math.max(2, width - 1))) {
                return true;
            }
        }
        return false;
    }

    /** After a separator and a space, the parser leaves a cell's quotes on. */
    private static Cell cell(String field) {
        Cell cell = Cell.ofText(field);
        String text = cell.text();
        boolean quoted = field.startsWith(" ") && text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? Cell.ofText(text.substring(1, text.length() - 1)) : cell;
    }
}
