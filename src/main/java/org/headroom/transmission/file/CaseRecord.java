package org.headroom.transmission.file;

import static org.headroom.grid.InvalidValueException.quote;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;

/** One record of a case file, with the number of its line. A cell that is empty or absent has its default. */
record CaseRecord(int line, List<String> cells) {
    /** Larger than any real figure, and small enough that sums of them stay finite. */
    private static final double LARGEST = 1e12;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d{1,3})?");

    String text(int position, String defaultValue) {
        return position >= cells.size() || cells.get(position).isEmpty() ? defaultValue : cells.get(position);
    }

    /** The name is the format's own for the field. */
    double number(int position, String name, double defaultValue) {
        return text(position, "").isEmpty() ? defaultValue : number(position, name);
    }

    double number(int position, String name) {
        String text = text(position, "");
        if (text.isEmpty()) {
            throw refusal("%s is missing, as field %s. Add it.".formatted(name, position + 1));
        } else if (!NUMBER.matcher(text).matches()) {
            throw refusal("%s is %s, which is not a number. Correct it, or check the file's version."
                    .formatted(name, quote(text)));
        }
        double value = Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
        if (Math.abs(value) > LARGEST) {
            throw refusal("%s is %s, which is too large. Correct it.".formatted(name, quote(text)));
        }
        return value;
    }

    int whole(int position, String name, int defaultValue) {
        return text(position, "").isEmpty() ? defaultValue : whole(position, name);
    }

    int whole(int position, String name) {
        double value = number(position, name);
        if (value != (int) value) {
            throw refusal("%s is %s, which is not a whole number. Correct it, or check the file's version."
                    .formatted(name, quote(text(position, ""))));
        }
        return (int) value;
    }

    /** A code from zero up to the most. One outside that mostly means that the fields are those of another version. */
    int code(int position, String name, int defaultValue, int max) {
        int code = whole(position, name, defaultValue);
        if (code < 0 || code > max) {
            throw refusal("%s is %s, but must be from 0 to %s. Correct it, or check the file's version."
                    .formatted(name, code, max));
        }
        return code;
    }

    /** A minus sign on a bus's number only marks the metered end. */
    int bus(int position, String name) {
        return Math.abs(whole(position, name));
    }

    InvalidValueException refusal(String fault) {
        return refusal(line, fault);
    }

    static InvalidValueException refusal(int line, String fault) {
        return new InvalidValueException("", "Line " + line + ": " + fault);
    }

    /** Runs a step, and places at this line any refusal that names none. */
    void read(Consumer<CaseRecord> step) {
        try {
            step.accept(this);
        } catch (InvalidValueException refusal) {
            throw refusal.detail().startsWith("Line ") ? refusal : refusal(refusal.detail());
        }
    }
}
