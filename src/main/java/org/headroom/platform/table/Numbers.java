package org.headroom.platform.table;

import static org.headroom.grid.InvalidValueException.quote;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.platform.table.Notation.DecimalMark;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberInput;

/** Reads numbers with either decimal mark. One like 1,234 that both marks could explain follows the rest of its file. */
final class Numbers {
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");

    private static final Pattern MONEY =
            Pattern.compile("(\\$ *)?\\(\\$?(?<bracketed>.+)\\)|(?<sign>-?)\\$ *(?<amount>.+)");

    private final @Nullable DecimalMark stated;
    private final boolean pointIsDecimal;
    private final Supplier<Set<DecimalMark>> marksInFile;

    Numbers(@Nullable DecimalMark stated, boolean pointIsDecimal, Supplier<Set<DecimalMark>> marksInFile) {
        this.stated = stated;
        this.pointIsDecimal = pointIsDecimal;
        this.marksInFile = marksInFile;
    }

    private static Pattern pattern(String mark, String group) {
        return Pattern.compile(
                "[+-]?(?=%1$s?\\d)(\\d*|[1-9]\\d{0,2}([%2$s '\u2019])\\d{3}(\\2\\d{3}){0,5})(%1$s\\d*)?([eE][+-]?\\d{1,3})?"
                        .formatted(mark, group));
    }

    /** The decimal mark that this text proves its file to use, if it proves any. */
    static Optional<DecimalMark> markShownBy(String text) {
        boolean point = read(text, DecimalMark.POINT) != null;
        boolean comma = read(text, DecimalMark.COMMA) != null;
        return point == comma ? Optional.empty() : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Whether it has a dollar sign, or the brackets that accounts put around a negative amount. */
    static boolean isMoney(String text) {
        return text.indexOf('$') >= 0 || text.startsWith("(");
    }

    /** $1,200, -$5 and ($5) become 1,200, -5 and -5. Any other text stays as it is. */
    static String withoutMoneyFormat(String text) {
        Matcher money = MONEY.matcher(text);
        if (!money.matches()) {
            return text;
        }
        return money.group("bracketed") == null
                ? money.group("sign") + money.group("amount")
                : "-" + money.group("bracketed");
    }

    double parse(String field, String text) {
        if (stated != DecimalMark.COMMA && isPlain(text)) {
            return NumberInput.parseDouble(text, true);
        }
        Double withPoint = stated == DecimalMark.COMMA ? null : read(text, DecimalMark.POINT);
        Double withComma = stated == DecimalMark.POINT ? null : read(text, DecimalMark.COMMA);
        if (withPoint == null) {
            if (withComma == null) {
                String example = stated == DecimalMark.COMMA ? "1234,5" : "1234.5";
                throw new InvalidValueException(
                        field, "%s is not a number. Write it like %s, with no unit.".formatted(quote(text), example));
            }
            return withComma;
        } else if (withComma == null || withComma.equals(withPoint)) {
            return withPoint;
        }
        Set<DecimalMark> marks = marksInFile.get();
        if (marks.equals(Set.of(DecimalMark.COMMA))) {
            return withComma;
        } else if (marks.size() == 1 || (marks.isEmpty() && pointIsDecimal && text.contains("."))) {
            return withPoint;
        }
        throw new InvalidValueException(
                field,
                "%s is ambiguous: it is %s with a decimal point and %s with a decimal comma. Add decimalMark=POINT or decimalMark=COMMA to the request."
                        .formatted(quote(text), Quantities.plain(withPoint), Quantities.plain(withComma)));
    }

    /** Digits with at most one point, which cannot be a thousands point. Nearly every number is like this. */
    private static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = -1;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && point < 0 && i > start) {
                point = i;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return text.length() > start && (point < 0 || text.length() - point != 4);
    }

    private static @Nullable Double read(String raw, DecimalMark mark) {
        String text = raw.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ')
                .replace('\u2212', '-');
        Matcher number = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(text);
        if (!number.matches()) {
            return null;
        }
        String group = number.group(2);
        return Double.valueOf((group == null ? text : text.replace(group, "")).replace(',', '.'));
    }
}
