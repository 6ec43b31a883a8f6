package org.headroom.platform.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * How one kind of document is kept in a text column: as {@code {"formVersion":N,"content":...}}. The first release wrote the content
 * alone, which counts as version 1.
 *
 * <p>A new optional field needs no new version. Any other change to the type needs an upgrade step, which is applied on reading, since
 * stored rows are never rewritten.
 */
public final class StoredForm<T> {
    private static final String START = "{\"formVersion\":";
    private static final String CONTENT = ",\"content\":";

    /** Apart from the API's mapper, so that a change to what requests may look like cannot change what is stored. */
    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new MarketJsonModule())
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final Class<T> type;
    private final List<UnaryOperator<JsonNode>> upgrades;

    private StoredForm(Class<T> type, List<UnaryOperator<JsonNode>> upgrades) {
        this.type = type;
        this.upgrades = upgrades;
    }

    /** Version 1. */
    public static <T> StoredForm<T> of(Class<T> type) {
        return new StoredForm<>(type, List.of());
    }

    /** The next version, with the step that turns this version's content into it. */
    public StoredForm<T> upgradedBy(UnaryOperator<JsonNode> step) {
        return new StoredForm<>(
                type, Stream.concat(upgrades.stream(), Stream.of(step)).toList());
    }

    public String write(T value) {
        return START + version() + CONTENT + JSON.writeValueAsString(value) + "}";
    }

    public T read(String text) {
        if (!text.startsWith(START)) {
            return read(1, text);
        }
        int endOfVersion = text.indexOf(CONTENT);
        return read(
                Integer.parseInt(text.substring(START.length(), endOfVersion)),
                text.substring(endOfVersion + CONTENT.length(), text.length() - 1));
    }

    private T read(int storedVersion, String content) {
        if (storedVersion > version()) {
            throw new IllegalStateException(
                    "A later release stored this %s in version %s, and this release reads up to version %s"
                            .formatted(type.getSimpleName(), storedVersion, version()));
        } else if (storedVersion == version()) {
            return JSON.readValue(content, type);
        }
        JsonNode tree = JSON.readTree(content);
        for (UnaryOperator<JsonNode> step : upgrades.subList(storedVersion - 1, upgrades.size())) {
            tree = step.apply(tree);
        }
        return JSON.treeToValue(tree, type);
    }

    private int version() {
        return upgrades.size() + 1;
    }
}
