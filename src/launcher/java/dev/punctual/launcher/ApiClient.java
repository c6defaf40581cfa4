package dev.punctual.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** Calls the REST API, with paths relative to its root. */
public final class ApiClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI root;
    private final String key;

    public ApiClient(URI root, String key) {
        this.root = root;
        this.key = key;
    }

    /** Returns the address of the dispatch board, signed in with this key. */
    public String board() {
        return root.resolve("../../board/#key=" + key).toString();
    }

    public ApiClient withKey(String other) {
        return new ApiClient(root, other);
    }

    /** Sends a request. The headers are given as alternating names and values. */
    public HttpResponse<byte[]> send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(root.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(Duration.ofMinutes(5));
        if (!key.isEmpty()) {
            request.header("Authorization", "Bearer " + key);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException failure) {
            throw new LaunchException(method + " " + path + " failed: " + failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new LaunchException(method + " " + path + " was interrupted");
        }
    }

    /** Sends a request and returns the answer's JSON. Throws if the answer is not a success. */
    public JsonNode call(String method, String path, byte[] body) {
        HttpResponse<byte[]> response = send(method, path, body);
        if (response.statusCode() >= 300) {
            throw new LaunchException(
                    method + " " + path + " gave " + new String(response.body(), StandardCharsets.UTF_8));
        }
        return response.body().length == 0 ? new JsonBuilder().build() : Json.parse(response.body());
    }

    public JsonNode call(String method, String path, String body) {
        return call(method, path, body.getBytes(StandardCharsets.UTF_8));
    }

    public JsonNode get(String path) {
        return call("GET", path, "");
    }

    /** Polls until what is at the path meets the condition. */
    public JsonNode await(String path, Predicate<JsonNode> condition) throws InterruptedException {
        Instant limit = Instant.now().plusSeconds(120);
        JsonNode state = get(path);
        while (!condition.test(state)) {
            if (Instant.now().isAfter(limit)) {
                throw new LaunchException("Gave up waiting for " + path + ", which is " + state);
            }
            Thread.sleep(100);
            state = get(path);
        }
        return state;
    }
}
