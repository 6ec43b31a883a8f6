package org.headroom.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcOperations;

/** Writes rows in PostgreSQL's binary COPY format, its fastest way in. Values must follow the order of the columns. */
public final class BinaryCopy {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xff, '\r', '\n', 0};
    private static final Instant POSTGRES_EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int INT4_OID = 23;
    private static final int FLOAT8_OID = 701;
    private static final int NULL_LENGTH = -1;

    /** Rows are sent whenever this much is waiting, so that the server works while more are encoded. */
    private static final int CHUNK_BYTES = 32 * 1024;

    private ByteBuffer buffer = ByteBuffer.allocate(2 * CHUNK_BYTES);

    private BinaryCopy() {}

    /** Copies rows into a table, inside the current transaction. */
    public static <T> void into(
            JdbcOperations jdbc,
            String table,
            List<String> columns,
            Collection<T> rows,
            BiConsumer<T, BinaryCopy> values) {
        if (rows.isEmpty()) {
            return;
        }
        String sql = "copy %s (%s) from stdin (format binary)".formatted(table, String.join(", ", columns));
        jdbc.execute((ConnectionCallback<Long>) connection -> {
            CopyIn in = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(sql);
            try {
                BinaryCopy copy = new BinaryCopy();
                copy.buffer.put(SIGNATURE).putInt(0).putInt(0);
                for (T row : rows) {
                    copy.reserve(2).putShort((short) columns.size());
                    values.accept(row, copy);
                    if (copy.buffer.position() >= CHUNK_BYTES) {
                        in.writeToCopy(copy.buffer.array(), 0, copy.buffer.position());
                        copy.buffer.clear();
                    }
                }
                copy.reserve(2).putShort((short) -1);
                in.writeToCopy(copy.buffer.array(), 0, copy.buffer.position());
                return in.endCopy();
            } finally {
                if (in.isActive()) {
                    in.cancelCopy();
                }
            }
        });
    }

    public BinaryCopy timestamp(Instant value) {
        long seconds = value.getEpochSecond() - POSTGRES_EPOCH.getEpochSecond();
        return bigint(seconds * 1_000_000 + value.getNano() / 1000);
    }

    public BinaryCopy bigint(long value) {
        reserve(12).putInt(8).putLong(value);
        return this;
    }

    public BinaryCopy bool(boolean value) {
        reserve(5).putInt(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public BinaryCopy text(String value) {
        byte[] bytes = value.getBytes(UTF_8);
        reserve(4 + bytes.length).putInt(bytes.length).put(bytes);
        return this;
    }

    public BinaryCopy float8(@Nullable Double value) {
        if (value == null) {
            reserve(4).putInt(NULL_LENGTH);
            return this;
        }
        return bigint(Double.doubleToLongBits(value));
    }

    public BinaryCopy integer(int value) {
        reserve(8).putInt(4).putInt(value);
        return this;
    }

    public BinaryCopy integerArray(int[] values) {
        startArray(INT4_OID, 4, values.length);
        for (int value : values) {
            integer(value);
        }
        return this;
    }

    public BinaryCopy float8Array(double @Nullable [] values) {
        if (values == null) {
            reserve(4).putInt(NULL_LENGTH);
            return this;
        }
        startArray(FLOAT8_OID, 8, values.length);
        for (double value : values) {
            bigint(Double.doubleToLongBits(value));
        }
        return this;
    }

    /** The length in bytes, one dimension, no nulls, the element type, the size, and 1 as the first index. */
    private void startArray(int type, int elementBytes, int size) {
        reserve(24)
                .putInt(20 + (4 + elementBytes) * size)
                .putInt(1)
                .putInt(0)
                .putInt(type)
                .putInt(size)
                .putInt(1);
    }

    private ByteBuffer reserve(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * (buffer.position() + bytes)).put(buffer.flip());
        }
        return buffer;
    }
}
