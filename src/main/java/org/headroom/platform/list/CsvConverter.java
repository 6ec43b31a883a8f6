package org.headroom.platform.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StreamUtils;
import tools.jackson.core.io.NumberOutput;

/** Writes a listing's rows as CSV, with the same names and values as its JSON. */
final class CsvConverter extends AbstractSmartHttpMessageConverter<Listing<?>> {
    static final MediaType CSV = new MediaType("text", "csv", UTF_8);

    /** Where a spreadsheet would begin a formula. Some skip spaces first, and some split a line at semicolons or tabs. */
    private static final Pattern FORMULA =
            Pattern.compile("^(?=[\\t\\r]|\\s*+[=+@-])|(?<=[;\\t\\r\\n])(?=[ \"]*+[=+@-])");

    CsvConverter() {
        super(CSV);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return Listing.class.isAssignableFrom(type);
    }

    @Override
    public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return supports(valueClass) && canWrite(mediaType);
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public Listing<?> read(ResolvableType type, HttpInputMessage input, @Nullable Map<String, Object> hints) {
        throw new HttpMessageNotReadableException("Rows are read by the table package", input);
    }

    @Override
    protected void writeInternal(
            Listing<?> listing, ResolvableType type, HttpOutputMessage output, @Nullable Map<String, Object> hints)
            throws IOException {
        // It is UTF-8 whichever charset was asked for.
        output.getHeaders().setContentType(CSV);
        RecordComponent[] columns =
                type.as(Listing.class).getGeneric(0).toClass().getRecordComponents();
        List<Method> accessors =
                Stream.of(columns).map(RecordComponent::getAccessor).toList();
        accessors.forEach(ReflectionUtils::makeAccessible);
        try (CsvWriter csv = CsvWriter.builder().build(StreamUtils.nonClosing(output.getBody()))) {
            csv.writeRecord(Stream.of(columns).map(RecordComponent::getName).toList());
            String[] cells = new String[columns.length];
            for (Record row : listing.items()) {
                Arrays.setAll(cells, i -> cell(ReflectionUtils.invokeMethod(accessors.get(i), row)));
                csv.writeRecord(cells);
            }
        }
    }

    static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Double number) {
            return NumberOutput.toString(number, true);
        } else if (value instanceof Instant instant) {
            return MarketClock.format(instant);
        } else if (value instanceof String text) {
            return FORMULA.matcher(text).replaceAll("'");
        }
        return value.toString();
    }
}
