package org.headroom.platform.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.Fields;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.JsonProblems;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** Streams {@code {"items": [rows]}}, or the bare list. */
final class JsonRows implements Rows {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxStringLength(1 << 16)
                    .build())
            .build();

    /** So that a list that this service gave out can be posted back whole. */
    private static final Set<String> PAGE_FIELDS = Set.of("nextCursor", "warnings");

    private final TextFile text;
    private final RowType<?> type;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final String listPointer;

    JsonRows(Upload upload, RowType<?> type) {
        this.text = TextFile.of(upload);
        this.type = type;
        this.listPointer = TextFile.start(upload).stripLeading().startsWith("[") ? "" : "/items";
        type.columns().forEach(column -> indexByName.put(column.name(), indexByName.size()));
    }

    @Override
    public Dialect dialect() {
        return Dialect.json(text);
    }

    @Override
    public Fault fault(long row, String field, String detail) {
        return Fault.at(listPointer + "/" + row + (field.isEmpty() ? "" : Fields.step(field)), detail);
    }

    @Override
    public void forEach(Visitor visitor) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text.open())) {
            JsonToken first = json.nextToken();
            if (first == JsonToken.START_ARRAY) {
                readList(json, visitor);
            } else if (first == JsonToken.START_OBJECT) {
                readEnvelope(json, visitor);
            }
            if (first == null || !first.isStructStart() || json.nextToken() != null) {
                throw new ProblemException(
                        ProblemType.UNREADABLE, "Send exactly one JSON object, like {\"items\": [rows]}.");
            }
        } catch (JacksonException e) {
            throw JsonProblems.of(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readEnvelope(JsonParser json, Visitor visitor) {
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            JsonToken value = json.nextToken();
            if (name.equals("items") && value == JsonToken.START_ARRAY) {
                readList(json, visitor);
                continue;
            }
            if (!PAGE_FIELDS.contains(name)) {
                visitor.fault(
                        Fault.at(Fields.step(name), "The body has one field, a list of rows: {\"items\": [rows]}."));
            }
            json.skipChildren();
        }
    }

    private void readList(JsonParser json, Visitor visitor) {
        for (long row = 0; json.nextToken() != JsonToken.END_ARRAY; row++) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readRow(json, row, visitor);
            } else {
                visitor.fault(fault(row, "", "A row must be an object with the fields " + type.names() + "."));
                json.skipChildren();
            }
        }
    }

    private void readRow(JsonParser json, long row, Visitor visitor) {
        Cell[] cells = new Cell[indexByName.size()];
        Arrays.fill(cells, Cell.EMPTY);
        boolean sound = true;
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            JsonToken value = json.nextToken();
            Integer index = indexByName.get(name);
            if (index == null || value.isStructStart()) {
                String detail = index == null
                        ? JsonProblems.unknownField(name, type.names())
                        : "Rows are flat. Give a single value.";
                visitor.fault(fault(row, name, detail));
                json.skipChildren();
                sound = false;
            } else if (value != JsonToken.VALUE_NULL) {
                cells[index] = value.isNumeric()
                        ? new Cell(json.getString(), Cell.Kind.NUMBER)
                        : Cell.ofText(json.getString());
            }
        }
        if (sound) {
            visitor.row(row, cells);
        }
    }
}
