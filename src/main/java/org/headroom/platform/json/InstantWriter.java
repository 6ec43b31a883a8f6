package org.headroom.platform.json;

import java.time.Instant;
import org.headroom.grid.MarketClock;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes an instant in New York time. Rows come in time order and many share one, so it remembers the last of each document. */
final class InstantWriter extends ValueSerializer<Instant> {

    private record Written(Instant instant, SerializedString text) {}

    @Override
    public void serialize(Instant instant, JsonGenerator json, SerializationContext context) {
        Written last = (Written) context.getAttribute(Written.class);
        if (last == null || !last.instant.equals(instant)) {
            last = new Written(instant, new SerializedString(MarketClock.format(instant)));
            context.setAttribute(Written.class, last);
        }
        json.writeString(last.text);
    }
}
