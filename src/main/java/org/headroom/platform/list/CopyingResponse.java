package org.headroom.platform.list;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;

/** Keeps a copy of a body as it goes out, so that a large one is still streamed. */
final class CopyingResponse extends HttpServletResponseWrapper {
    private final int maxBytes;
    private final ByteArrayOutputStream copy = new ByteArrayOutputStream();
    private boolean whole = true;

    CopyingResponse(HttpServletResponse response, int maxBytes) {
        super(response);
        this.maxBytes = maxBytes;
    }

    /** Absent if it was too long, or if the client left part of the way through. */
    Optional<byte[]> body() {
        return whole ? Optional.of(copy.toByteArray()) : Optional.empty();
    }

    @Override
    public void flushBuffer() throws IOException {
        getOutputStream().flush();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream out = super.getOutputStream();
        return new ServletOutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                boolean fits = whole && copy.size() + length <= maxBytes;
                // It stays false if the write throws.
                whole = false;
                out.write(bytes, offset, length);
                if (fits) {
                    copy.write(bytes, offset, length);
                    whole = true;
                }
            }

            @Override
            public void flush() throws IOException {
                boolean before = whole;
                whole = false;
                out.flush();
                whole = before;
            }

            @Override
            public boolean isReady() {
                return out.isReady();
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                out.setWriteListener(listener);
            }
        };
    }
}
