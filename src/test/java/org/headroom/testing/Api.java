package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** A plain HTTP client for the service, which knows nothing of its classes. */
public record Api(int port, Map<String, String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(int port) {
        this(port, Map.of());
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(port, more);
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public Answer get(String route) {
        return send("GET", "/api/v1" + route, new byte[0]);
    }

    /** Posts text, labelled as JSON if it starts like JSON and otherwise as curl would label it. */
    public Answer post(String route, String body) {
        return labelled(body).post(route, body.getBytes(UTF_8));
    }

    public Answer post(String route, byte[] body) {
        return send("POST", "/api/v1" + route, body);
    }

    public Answer post(String route, Path file) {
        try {
            return postPart(route, file.getFileName().toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Answer postPart(String route, String fileName, byte[] content) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String boundary = UUID.randomUUID().toString();
        body.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(boundary, fileName)
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return with("Content-Type", "multipart/form-data; boundary=" + boundary).post(route, body.toByteArray());
    }

    public Answer delete(String route) {
        return send("DELETE", "/api/v1" + route, new byte[0]);
    }

    public Answer put(String route, String body) {
        return labelled(body).send("PUT", "/api/v1" + route, body.getBytes(UTF_8));
    }

    /** Follows a list's cursors to its end, and runs the action between pages. */
    public List<JsonNode> pages(String route, Runnable betweenPages) {
        List<JsonNode> items = new ArrayList<>();
        String cursor = "";
        do {
            Answer page = get(route + cursor);
            assertThat(page.items()).isNotEmpty();
            items.addAll(page.items());
            cursor = page.json().has("nextCursor")
                    ? "&cursor=" + page.json().get("nextCursor").asString()
                    : "";
            betweenPages.run();
        } while (!cursor.isEmpty());
        return items;
    }

    public Answer send(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path))
                .timeout(Duration.ofMinutes(5))
                .method(method, BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private Api labelled(String body) {
        return headers.containsKey("Content-Type")
                ? this
                : with("Content-Type", body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded");
    }
}
