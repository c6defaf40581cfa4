package dev.punctual.travel.address.nominatim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Calls the search of a Nominatim server. It does not use HttpClient, whose thread would outlive a deployment. */
public final class NominatimClient {
    private static final String USER_AGENT = "Punctual (field-service scheduler; address lookup)";
    private static final Duration CONNECT_TIME = Duration.ofSeconds(5);
    private static final Duration ANSWER_TIME = Duration.ofSeconds(20);

    /** Ten results take about 10 kB. */
    private static final int MOST_BYTES = 1 << 20;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final String search;
    private final Duration pause;
    private final Pace pace;

    public NominatimClient(URI server, Duration pause) {
        String ownQuery = server.getRawQuery() == null ? "" : server.getRawQuery() + "&";
        search = server.getScheme() + "://" + server.getRawAuthority()
                + server.getRawPath().replaceFirst("(/search)?/*$", "") + "/search?" + ownQuery
                + "format=jsonv2&addressdetails=1&limit=10&q=";
        this.pause = pause;
        pace = Pace.of(server);
    }

    /** Returns the list of results and caches it, by a deadline of {@code System.nanoTime}. */
    public JsonNode search(String query, long deadline, AnswerCache cache) throws NoAnswerException {
        try {
            pace.enter(deadline);
            try {
                // Another thread may have asked for the same address while this one waited.
                JsonNode answer = cache.get(query);
                if (answer == null) {
                    pace.awaitNextRequest(deadline);
                    answer = ask(query, deadline);
                    cache.put(query, answer);
                }
                return answer;
            } finally {
                pace.leave();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new NoAnswerException("the work was stopped");
        }
    }

    private JsonNode ask(String query, long deadline) throws NoAnswerException {
        try {
            URI call = URI.create(search + URLEncoder.encode(query, StandardCharsets.UTF_8));
            HttpURLConnection connection = (HttpURLConnection) call.toURL().openConnection();
            try {
                return get(connection, deadline);
            } finally {
                connection.disconnect();
            }
        } catch (IOException failure) {
            // The message could hold the address, so only the kind of failure is told.
            throw deadline - System.nanoTime() <= 0
                    ? NoAnswerException.outOfTime()
                    : new NoAnswerException("the address server gave no usable answer ("
                            + failure.getClass().getSimpleName() + ")");
        } finally {
            pace.pause(pause);
        }
    }

    private JsonNode get(HttpURLConnection connection, long deadline) throws IOException, NoAnswerException {
        connection.setConnectTimeout(millis(CONNECT_TIME, deadline));
        connection.setReadTimeout(millis(ANSWER_TIME, deadline));
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", USER_AGENT);
        connection.setRequestProperty("Accept", "application/json");
        int status = connection.getResponseCode();
        if (status == 429 || status == 403) {
            pace.refused(connection.getHeaderFieldLong("Retry-After", 0));
        } else if (status == 400 || status == 414) {
            // The fault lies in this one address. Sending it again would not help, and would hold up the others.
            return JSON.createArrayNode();
        }
        if (status != 200) {
            throw new NoAnswerException("the address server answered with status " + status);
        }
        pace.accepted();
        try (InputStream body = connection.getInputStream()) {
            JsonNode answer = JSON.readTree(read(body, deadline));
            if (!SearchResults.isWellFormed(answer)) {
                throw new NoAnswerException("the address server's answer is not a list of places");
            }
            return answer;
        }
    }

    /** A time-out of zero would mean none, so a millisecond is added. */
    private static int millis(Duration most, long deadline) {
        return (int) Math.min(most.toMillis(), Math.max(0, (deadline - System.nanoTime()) / 1_000_000) + 1);
    }

    /** The read time-out starts anew with every byte, so the deadline is checked between reads. */
    private static byte[] read(InputStream body, long deadline) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
            bytes.write(buffer, 0, count);
            if (bytes.size() > MOST_BYTES || deadline - System.nanoTime() <= 0) {
                throw new IOException("the answer is too long or too slow");
            }
        }
        return bytes.toByteArray();
    }
}
