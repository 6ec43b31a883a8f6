package org.headroom.platform.list;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.headroom.platform.table.Column;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.StreamUtils;

/** Writes a listing's rows as a sheet, with the same names and values as its JSON. */
abstract class ListingConverter extends AbstractSmartHttpMessageConverter<Listing<?>> {
    private final MediaType format;

    ListingConverter(MediaType format) {
        super(format);
        this.format = format;
    }

    abstract void write(List<Column> columns, List<? extends Record> rows, OutputStream out) throws IOException;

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
        // Text is UTF-8 whichever charset was asked for.
        output.getHeaders().setContentType(format);
        write(
                Column.allOf(type.as(Listing.class).getGeneric(0).toClass()),
                listing.items(),
                StreamUtils.nonClosing(output.getBody()));
    }
}
