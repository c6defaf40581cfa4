package dev.punctual.rest.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.punctual.format.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A webhook receiver on loopback. It keeps the events whose signature is right, once each. */
public final class WebhookReceiver implements AutoCloseable {
    static final String SECRET = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);

    public final Map<String, JsonNode> events = new ConcurrentHashMap<>();
    public final AtomicInteger calls = new AtomicInteger();
    public volatile int status = 204;
    public volatile String location = "/";

    private final HttpServer server;

    public WebhookReceiver(int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            String id = exchange.getRequestHeaders().getFirst("webhook-id");
            String signed = id + "." + exchange.getRequestHeaders().getFirst("webhook-timestamp") + "."
                    + new String(body, UTF_8);
            int answer = status;
            if (answer == 204
                    && ("v1," + sign(signed))
                            .equals(exchange.getRequestHeaders().getFirst("webhook-signature"))) {
                events.put(id, Json.parse(body));
            }
            calls.incrementAndGet();
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
    }

    private static String sign(String content) throws IOException {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(new byte[32], "HmacSHA256"));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException failure) {
            throw new IOException(failure);
        }
    }

    public static String webhook(int port) {
        return "{\"url\": \"http://127.0.0.1:" + port + "/hook\", \"secret\": \"" + SECRET + "\"}";
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
