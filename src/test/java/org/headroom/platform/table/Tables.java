package org.headroom.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/** Reads bytes as a table of a small row type that has one column of each kind. */
final class Tables {
    static final Notation UNSTATED = new Notation(null, null, null);

    record Sample(
            Instant hourBeginning,
            Zone zone,
            double loadMw,
            @Nullable Double share,
            @Nullable String note) {
        static Sample of(String instant, Zone zone, double loadMw) {
            return new Sample(OffsetDateTime.parse(instant).toInstant(), zone, loadMw, null, null);
        }
    }

    record Result<T>(List<T> rows, List<Warning> warnings) {}

    private Tables() {}

    static Result<Sample> read(byte[] content, Notation notation) {
        return read(content, notation, Sample.class);
    }

    static <T extends Record> Result<T> read(byte[] content, Notation notation, Class<T> type) {
        try {
            Path file = Files.write(Files.createTempFile("table", null), content);
            try {
                List<T> rows = new ArrayList<>();
                return new Result<>(
                        rows,
                        new Table<>(new Upload(file, null, false, notation), type)
                                .forEach(rows::add)
                                .warnings());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Sample> rows(byte[] content) {
        return read(content, UNSTATED).rows();
    }

    static List<Sample> rows(String text) {
        return rows(text.getBytes(UTF_8));
    }
}
