package org.headroom.platform.table;

import static org.headroom.grid.InvalidValueException.quote;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.io.NumberInput;

/** Turns one file's cells into records. */
final class RowBinder<T extends Record> {
    /** How databases, R and spreadsheets write a gap. */
    private static final Set<String> GAPS = Set.of("null", "na", "n/a", "#n/a", "none", "\\n", "empty", "missing");

    /** The apostrophe that this service's own CSV puts before text that a spreadsheet would run. */
    private static final Pattern FORMULA_ESCAPE = Pattern.compile("(?<=^|;)'(?=[ \"]*+[=+@-])");

    private final RowType<T> type;
    private final Rows rows;
    private final Dialect dialect;
    private final Numbers numbers;
    private final Times times;
    private final int hourBeginning;
    private final int hourEnding;

    RowBinder(RowType<T> type, Rows rows, Upload upload) {
        this.type = type;
        this.rows = rows;
        this.hourBeginning = type.indexOfPath(RowType.HOUR_BEGINNING);
        this.hourEnding = type.indexOfPath(RowType.HOUR_ENDING);
        this.dialect = rows.dialect();
        this.numbers = new Numbers(
                upload.notation().decimalMark(),
                dialect.pointIsDecimal(),
                survey(Set.of(Double.class, Integer.class), Numbers::markShownBy));
        this.times =
                new Times(upload, dialect, survey(Set.of(Instant.class, LocalDateTime.class), Timestamp::orderShownBy));
    }

    T bind(Cell[] cells) {
        @Nullable Object[] values = new Object[cells.length];
        for (int i = 0; i < cells.length; i++) {
            Column column = type.columns().get(i);
            if (!isGap(column, cells[i])) {
                values[i] = value(column, cells[i], cells);
            } else if (column.required()
                    && (i != hourBeginning
                            || hourEnding < 0
                            || isGap(type.columns().get(hourEnding), cells[hourEnding]))) {
                throw new InvalidValueException(
                        column.name(), column.name() + " is required. Give a value, or remove the row.");
            }
        }
        if (hourEnding >= 0 && values[hourEnding] != null) {
            if (values[hourBeginning] != null && !values[hourBeginning].equals(values[hourEnding])) {
                throw new InvalidValueException(
                        RowType.HOUR_ENDING,
                        "hourEnding is not one hour after hourBeginning. Correct one, or remove its column.");
            }
            values[hourBeginning] = values[hourEnding];
        }
        return type.create(values);
    }

    boolean lacksRequiredValue(Cell[] cells) {
        return IntStream.range(0, cells.length)
                .anyMatch(i ->
                        type.columns().get(i).required() && isGap(type.columns().get(i), cells[i]));
    }

    List<Warning> warnings() {
        return Stream.concat(rows.warnings().stream(), times.warning().stream()).toList();
    }

    private boolean isGap(Column column, Cell cell) {
        String text = cell.text();
        if (text.isEmpty()) {
            return true;
        }
        boolean mayBeWord = column.type() == String.class || column.type().isEnum();
        return !mayBeWord
                && !dialect.json()
                && !Character.isDigit(text.charAt(0))
                && GAPS.contains(text.toLowerCase(Locale.ROOT));
    }

    private Object value(Column column, Cell cell, Cell[] row) {
        String field = column.name();
        Class<?> wanted = column.type();
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            throw new InvalidValueException(
                    field,
                    quote(cell.text())
                            + " has never been calculated. Open the workbook in a spreadsheet and save it, or write values.");
        } else if (cell.kind() == Cell.Kind.DATE && wanted != Instant.class && wanted != LocalDateTime.class) {
            throw new InvalidValueException(
                    field,
                    "This cell is a date or a time, as a spreadsheet can make of 12.5. Format it as a number and type it again.");
        } else if (wanted == Double.class) {
            return number(field, cell);
        } else if (wanted == Instant.class) {
            return field.equals(RowType.HOUR_ENDING)
                    ? times.startOfHourEnding(field, cell, () -> series(row))
                    : times.instant(field, cell, () -> List.of(field, series(row)));
        } else if (wanted.isEnum()) {
            return Names.parse(wanted, field, cell.text());
        } else if (wanted == LocalDateTime.class) {
            return times.newYorkTime(field, cell);
        } else if (wanted == Integer.class) {
            return wholeNumber(field, cell);
        } else if (wanted == Boolean.class) {
            return yesOrNo(field, cell);
        } else if (wanted == String.class) {
            return text(field, cell);
        }
        throw new IllegalStateException("A table cannot have a column of " + wanted);
    }

    private double number(String field, Cell cell) {
        String text = cell.text();
        double value;
        if (cell.typedNumber()) {
            value = NumberInput.parseDouble(text, true);
        } else if (dialect.json()) {
            throw new InvalidValueException(field, quote(text) + " is not a number. Give a number, without quotes.");
        } else if (text.endsWith("%") && !isInMw(field)) {
            value = BigDecimal.valueOf(finite(field, text, numbers.parse(field, withoutPercent(text))))
                    .movePointLeft(2)
                    .doubleValue();
        } else if (Numbers.isMoney(text) && !isInMw(field)) {
            value = numbers.parse(field, Numbers.withoutMoneyFormat(text));
        } else {
            value = numbers.parse(field, text);
        }
        // Adding zero turns -0.0 into 0.0, which would otherwise count as another value.
        return finite(field, text, value) + 0.0;
    }

    private boolean isInMw(String field) {
        return field.matches(".*Mw\\d*") || type.isInMapOfMw(field);
    }

    private static double finite(String field, String text, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidValueException(field, quote(text) + " is too large to be a number. Check its value.");
        }
        return value;
    }

    private static String withoutPercent(String text) {
        return text.endsWith("%")
                ? Cell.ofText(text.substring(0, text.length() - 1)).text()
                : text;
    }

    private int wholeNumber(String field, Cell cell) {
        double value = number(field, cell);
        if (value != (int) value) {
            throw new InvalidValueException(
                    field, quote(cell.text()) + " is not a whole number of ordinary size. Check its value.");
        }
        return (int) value;
    }

    private static boolean yesOrNo(String field, Cell cell) {
        return switch (cell.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1" -> true;
            case "false", "no", "n", "0" -> false;
            default ->
                throw new InvalidValueException(
                        field, quote(cell.text()) + " is neither true nor false. Write one of those, or Y or N.");
        };
    }

    private String text(String field, Cell cell) {
        if (dialect.asciiOnly() && cell.text().chars().anyMatch(c -> c > '~')) {
            throw new InvalidValueException(
                    field, "The file is not in Unicode, so the letters here cannot be told. Save it as UTF-8.");
        }
        boolean isCsv = !dialect.json() && dialect.dayZero() == null;
        return isCsv && cell.text().contains("'")
                ? FORMULA_ESCAPE.matcher(cell.text()).replaceAll("")
                : cell.text();
    }

    /** The row's names, which with its time identify it. */
    private List<String> series(Cell[] row) {
        return IntStream.range(0, row.length)
                .filter(i -> type.columns().get(i).type().isEnum()
                        || type.columns().get(i).type() == String.class)
                .mapToObj(i -> Names.key(row[i].text()))
                .toList();
    }

    /** What the whole file shows of its notation. It costs a second pass, made only if a value turns out ambiguous. */
    private <E> Supplier<Set<E>> survey(Set<Class<?>> columnTypes, Function<String, Optional<E>> evidence) {
        return SingletonSupplier.of(() -> {
            Set<E> shown = new HashSet<>();
            rows.forEach(new Rows.Visitor() {
                @Override
                public void row(long number, Cell[] cells) {
                    for (int i = 0; i < cells.length; i++) {
                        if (!cells[i].typedNumber()
                                && columnTypes.contains(type.columns().get(i).type())) {
                            evidence.apply(Numbers.withoutMoneyFormat(withoutPercent(cells[i].text())))
                                    .ifPresent(shown::add);
                        }
                    }
                }

                @Override
                public void fault(Fault fault) {
                    // The main pass reports it.
                }
            });
            return shown;
        })::obtain;
    }
}
