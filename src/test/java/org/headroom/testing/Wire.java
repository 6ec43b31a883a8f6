package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A request as raw bytes, for headers that an HTTP client will not send and bodies that arrive in parts. */
public record Wire(Socket socket) implements AutoCloseable {
    public static Wire open(Api api, String methodAndPath, String... headers) throws IOException {
        Wire wire = new Wire(new Socket(InetAddress.getLoopbackAddress(), api.port()));
        wire.socket.setSoTimeout(60_000);
        return wire.send(methodAndPath + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n");
    }

    public static int statusOf(Api api, String methodAndPath, String... headers) throws IOException {
        try (Wire wire = open(api, methodAndPath, headers)) {
            return wire.status();
        }
    }

    public Wire send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    /** Reads the head of the next answer. */
    public int status() throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("the connection stays open").isNotNegative();
            head.append((char) next);
        }
        return Integer.parseInt(head.substring(9, 12));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
