package org.headroom.platform.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** A text file, read with one separator. */
record CsvSheet(TextFile text, char separator) implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_CELL_CHARS = 1 << 16;

    /** One reading for each separator. The header decides between them. */
    static List<Sheet> readingsOf(Upload upload) {
        TextFile text = TextFile.of(upload);
        return SEPARATORS
                .chars()
                .<Sheet>mapToObj(separator -> new CsvSheet(text, (char) separator))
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
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MAX_CELL_CHARS)
                .ofCsvRecord(text.open())) {
            for (CsvRecord record : csv) {
                lastRow = record.getStartingLineNumber();
                Cell[] cells = new Cell[record.getFieldCount()];
                Arrays.setAll(cells, i -> cell(record.getField(i)));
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
                            "A cell or row from here on is far too long. Look for a quote that is not closed."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** After a separator and a space, the parser leaves a cell's quotes on. */
    private static Cell cell(String field) {
        Cell cell = Cell.ofText(field);
        String text = cell.text();
        boolean quoted = field.startsWith(" ") && text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? Cell.ofText(text.substring(1, text.length() - 1)) : cell;
    }
}
