package org.headroom.platform.table;

import static java.util.stream.Collectors.joining;
import static org.headroom.grid.InvalidValueException.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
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

    private final String listPointer;

    JsonRows(Upload upload, RowType<?> type) {
        this.text = TextFile.of(upload);
        this.type = type;
        this.listPointer = TextFile.start(upload).stripLeading().startsWith("[") ? "" : "/items";
    }

    @Override
    public Dialect dialect() {
        return Dialect.json(text);
    }

    @Override
    public Fault fault(long row, String field, String detail) {
        int index = type.indexOfField(field);
        String path = index < 0 ? field : type.columns().get(index).path();
        return faultAt(row, path.isEmpty() ? "" : "/" + path, detail);
    }

    private Fault faultAt(long row, String pointer, String detail) {
        return Fault.at(listPointer + "/" + row + pointer, detail);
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
                visitor.fault(fault(row, "", "A row must be an object with the fields " + type.fieldNames() + "."));
                json.skipChildren();
            }
        }
    }

    private void readRow(JsonParser json, long row, Visitor visitor) {
        Cell[] cells = new Cell[type.columns().size()];
        Arrays.fill(cells, Cell.EMPTY);
        List<Fault> faults = new ArrayList<>();
        readFields(json, "", cells, (pointer, detail) -> faults.add(faultAt(row, pointer, detail)));
        faults.forEach(visitor::fault);
        if (faults.isEmpty()) {
            visitor.row(row, cells);
        }
    }

    /** The fields of the row itself, or of the entry of a numbered list that is at the pointer. */
    private void readFields(JsonParser json, String parent, Cell[] cells, BiConsumer<String, String> faults) {
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            JsonToken value = json.nextToken();
            String pointer = parent + Fields.step(name);
            int index = type.indexOfPath(pointer.substring(1));
            if (index >= 0 && value.isStructStart()) {
                faults.accept(pointer, "Rows are flat. Give a single value.");
            } else if (index >= 0 && value != JsonToken.VALUE_NULL) {
                cells[index] = value.isNumeric()
                        ? new Cell(json.getString(), Cell.Kind.NUMBER)
                        : Cell.ofText(json.getString());
            } else if (index < 0 && parent.isEmpty() && type.entriesOf(name) > 0) {
                readEntries(json, pointer, type.entriesOf(name), cells, faults);
            } else if (index < 0) {
                faults.accept(
                        pointer,
                        parent.isEmpty() ? unknownField(name) : JsonProblems.unknownField(name, namesUnder(parent)));
            }
            json.skipChildren();
        }
    }

    private void readEntries(
            JsonParser json, String pointer, int max, Cell[] cells, BiConsumer<String, String> faults) {
        boolean valid = json.isExpectedStartArrayToken() || json.currentToken() == JsonToken.VALUE_NULL;
        if (json.isExpectedStartArrayToken()) {
            for (int entry = 0; json.nextToken() != JsonToken.END_ARRAY; entry++) {
                if (entry < max && json.isExpectedStartObjectToken()) {
                    readFields(json, pointer + "/" + entry, cells, faults);
                } else {
                    valid = false;
                    json.skipChildren();
                }
            }
        }
        if (!valid) {
            faults.accept(
                    pointer,
                    "Give a list of up to %s objects, each with the fields %s."
                            .formatted(max, namesUnder(pointer + "/0")));
        }
    }

    private String unknownField(String name) {
        return Misspellings.meantFor(
                        name, type.columns(), column -> !column.path().equals(column.name()))
                .filter(meant -> meant.path().equals(meant.name()))
                .map(meant -> "%s is not a known field. Did you mean %s? Rename it, or remove it."
                        .formatted(quote(name), meant.name()))
                .orElseGet(() -> JsonProblems.unknownField(name, type.fieldNames()));
    }

    private String namesUnder(String entry) {
        String prefix = entry.substring(1) + "/";
        return type.columns().stream()
                .map(Column::path)
                .filter(path -> path.startsWith(prefix))
                .map(path -> path.substring(prefix.length()))
                .collect(joining(", "));
    }
}
