package org.headroom.platform.limit;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.IOUtils;
import org.headroom.host.TemporaryFolder;
import org.jspecify.annotations.Nullable;

/** From when a condition holds, sends the body to a temporary file, so that writing it does not wait for the reader. */
final class SpooledResponse extends HttpServletResponseWrapper implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 17;

    private record Spooled(Path path, OutputStream out) {}

    private final BooleanSupplier shouldSpool;
    private @Nullable Spooled spooled;

    SpooledResponse(HttpServletResponse response, BooleanSupplier shouldSpool) {
        super(response);
        this.shouldSpool = shouldSpool;
    }

    boolean hasSpooled() {
        return spooled != null;
    }

    /** Sends on what was spooled, at the reader's pace. */
    void send() throws IOException {
        if (spooled != null) {
            spooled.out.close();
            try (InputStream in = Files.newInputStream(spooled.path)) {
                IOUtils.copy(in, super.getOutputStream(), BUFFER_BYTES);
            }
        }
    }

    private OutputStream destination() throws IOException {
        if (spooled == null && shouldSpool.getAsBoolean()) {
            Path path = TemporaryFolder.ofThisRun().newFile();
            spooled = new Spooled(path, new BufferedOutputStream(Files.newOutputStream(path), BUFFER_BYTES));
        }
        return spooled == null ? super.getOutputStream() : spooled.out;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                destination().write(oneByte);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                destination().write(bytes, offset, length);
            }

            @Override
            public void flush() throws IOException {
                destination().flush();
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new UnsupportedOperationException("No route writes asynchronously");
            }
        };
    }

    @Override
    public void flushBuffer() throws IOException {
        destination().flush();
    }

    /** Spring calls this before it answers a failure. */
    @Override
    public void resetBuffer() {
        super.resetBuffer();
        close();
    }

    @Override
    public void close() {
        if (spooled != null) {
            IOUtils.closeQuietly(spooled.out);
            spooled.path.toFile().delete();
            spooled = null;
        }
    }
}
