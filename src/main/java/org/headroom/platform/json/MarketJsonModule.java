package org.headroom.platform.json;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.headroom.grid.InvalidValueException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** Instants go out in New York time and must come in with an offset. Names and required fields are checked on the way in. */
public final class MarketJsonModule extends SimpleModule {
    public MarketJsonModule() {
        setDeserializerModifier(new EnumNames());
        addSerializer(Instant.class, new InstantWriter());
        addSerializer(Double.class, new DecimalWriter());
        addSerializer(double.class, new DecimalWriter());
        addDeserializer(LocalDate.class, new ValueDeserializer<>() {
            @Override
            public LocalDate deserialize(JsonParser json, DeserializationContext context) {
                String text = json.getString();
                try {
                    return LocalDate.parse(text);
                } catch (DateTimeParseException e) {
                    throw new InvalidValueException(
                            "", InvalidValueException.quote(text) + " is not a date. Write it like 2026-07-15.");
                }
            }
        });
        addDeserializer(Instant.class, new ValueDeserializer<>() {
            @Override
            public Instant deserialize(JsonParser json, DeserializationContext context) {
                String text = json.getString();
                try {
                    return OffsetDateTime.parse(text.replace(' ', 'T')).toInstant();
                } catch (DateTimeParseException e) {
                    throw new InvalidValueException(
                            "",
                            InvalidValueException.quote(text)
                                    + " is not an instant. Write it with its offset, like 2026-07-15T17:00:00-04:00.");
                }
            }
        });
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        context.insertAnnotationIntrospector(new RequiredFields());
    }
}
