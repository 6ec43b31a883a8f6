package org.headroom.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.headroom.testing.Api;

/** Requests sent back to back over some connections. It reads sockets itself, since an HTTP client would cost more than the server. */
record Load(double perSecond, double p99Millis) {
    static Load of(Api api, String key, Supplier<String> paths, int connections, int seconds)
            throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        ExecutorService clients = Executors.newFixedThreadPool(connections);
        List<Double> millis = new ArrayList<>();
        try {
            for (Future<List<Double>> client : clients.invokeAll(
                    Collections.<Callable<List<Double>>>nCopies(connections, () -> run(api, key, paths, end)))) {
                millis.addAll(client.get());
            }
        } finally {
            clients.shutdown();
        }
        Collections.sort(millis);
        return new Load((double) millis.size() / seconds, millis.get(millis.size() * 99 / 100));
    }

    private static List<Double> run(Api api, String key, Supplier<String> paths, long end) throws IOException {
        List<Double> millis = new ArrayList<>();
        byte[] buffer = new byte[1 << 20];
        while (System.nanoTime() < end) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
                boolean open = true;
                for (long start = System.nanoTime(); open && start < end; start = System.nanoTime()) {
                    socket.getOutputStream()
                            .write(("GET " + paths.get() + " HTTP/1.1\r\nHost: localhost\r\nX-API-Key: " + key
                                            + "\r\n\r\n")
                                    .getBytes(UTF_8));
                    open = read(socket.getInputStream(), buffer);
                    millis.add((System.nanoTime() - start) / 1e6);
                }
            }
        }
        return millis;
    }

    /** Reads one answer, and says whether the server keeps the connection. */
    private static boolean read(InputStream in, byte[] buffer) throws IOException {
        int length = in.readNBytes(buffer, 0, 1_000);
        String head = new String(buffer, 0, length, UTF_8);
        assertThat(head).startsWith("HTTP/1.1 200");
        boolean chunked = head.contains("chunked");
        while (chunked ? !new String(buffer, length - 7, 7, UTF_8).equals("\r\n0\r\n\r\n") : length < expected(head)) {
            int more = in.read(buffer, length, buffer.length - length);
            assertThat(more).isPositive();
            length += more;
        }
        return !head.contains("Connection: close");
    }

    private static int expected(String head) {
        int at = head.indexOf("Content-Length: ") + "Content-Length: ".length();
        return head.indexOf("\r\n\r\n") + 4 + Integer.parseInt(head, at, head.indexOf('\r', at), 10);
    }

    void print(String what, Load baseline) {
        System.out.printf(
                Locale.ROOT,
                "%-30s %6.0f a second  %.2f of fixed  p99 %5.1f ms%n",
                what,
                perSecond,
                perSecond / baseline.perSecond,
                p99Millis);
    }
}
