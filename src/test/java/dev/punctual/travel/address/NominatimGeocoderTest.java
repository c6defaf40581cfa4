package dev.punctual.travel.address;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.punctual.travel.address.AddressMatch.Outcome;
import dev.punctual.travel.road.cache.CacheFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs against a mock on the loopback interface. */
class NominatimGeocoderTest {
    private static final String ADDRESS = "Rosenweg 5, 9490 Auberg";

    @TempDir
    Path cache;

    /** A back-off is remembered by the server's address, and a later test may be given the same port. */
    private final String path = "/" + UUID.randomUUID();

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private volatile int status = 200;
    private volatile String body = "[" + result(47, 30) + "]";

    private static String result(double lat, int rank) {
        return "{'lat': '" + lat + "', 'lon': '9', 'place_rank': " + rank + ", 'display_name': 'Rosenweg',"
                + " 'address': {'house_number': '5', 'postcode': '9490'}}";
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(path + "/search", exchange -> {
            requests.add(exchange.getRequestHeaders().getFirst("User-Agent") + " "
                    + URLDecoder.decode(exchange.getRequestURI().getRawQuery(), StandardCharsets.UTF_8));
            byte[] bytes = body.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(bytes);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Geocoder geocoder(double requestsPerSecond) {
        URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path + "/?countrycodes=li");
        return new NominatimGeocoder(address, cache, requestsPerSecond, Duration.ofSeconds(60));
    }

    private Outcome outcome(String address) {
        return geocoder(1000).find(List.of(address)).get(0).outcome();
    }

    @Test
    void asksOnceUnderItsOwnNameAndKeepsAddressesOutOfFileNames() throws IOException {
        assertThat(outcome("Müller & Co\n" + ADDRESS)).isEqualTo(Outcome.FOUND);
        assertThat(outcome("MÜLLER &  CO, " + ADDRESS)).isEqualTo(Outcome.FOUND);
        assertThat(requests)
                .singleElement()
                .asString()
                .startsWith("Punctual")
                .contains("countrycodes=li&format=jsonv2", "q=müller & co, rosenweg 5");
        assertThat(CacheFolder.list(cache.resolve("nominatim"), name -> !name.matches("swept|[0-9a-f]+\\.json")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "30, 47.0001, 30, FOUND",
        "30, 47.1, 30, AMBIGUOUS",
        "30, 47.1, 26, FOUND",
        "26, 47.001, 26, DOUBTFUL",
        "26, 47.1, 26, AMBIGUOUS",
        "16, 47.1, 16, UNKNOWN"
    })
    void judgesByRankAndDistance(int rank, double otherLat, int otherRank, Outcome expected) {
        body = "[" + result(47, rank) + "," + result(otherLat, otherRank) + "]";
        assertThat(outcome(ADDRESS)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rosenweg 7, 9490 Auberg", "Rosenweg 5a, Auberg", "Rosenweg 5, 8000 Auberg"})
    void doubtsAResultWithAnotherNumberOrPostcode(String address) {
        assertThat(outcome(address)).isEqualTo(Outcome.DOUBTFUL);
    }

    @Test
    void aMissIsForgottenSoonerThanAHit() throws IOException {
        outcome(ADDRESS);
        body = "[]";
        assertThat(List.of(outcome("Nowhere 1"), outcome("Nowhere 1"))).containsOnly(Outcome.UNKNOWN);
        assertThat(requests).hasSize(2);
        for (Path file : CacheFolder.list(cache.resolve("nominatim"), name -> true)) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(8))));
        }
        assertThat(List.of(outcome(ADDRESS), outcome("Nowhere 1"))).containsExactly(Outcome.FOUND, Outcome.UNKNOWN);
        assertThat(requests).hasSize(3);
    }

    @Test
    void allThreadsAndGeocodersShareOnePace() {
        // At one request in 1,000 s, no second one fits into the minute of a batch.
        CompletableFuture<List<AddressMatch>> other =
                CompletableFuture.supplyAsync(() -> geocoder(0.001).find(List.of("Rosenweg 5 a", "Rosenweg 5 b")));
        List<AddressMatch> matches = new ArrayList<>(geocoder(0.001).find(List.of("Rosenweg 5 c", "Rosenweg 5 d")));
        matches.addAll(other.join());
        assertThat(requests).hasSize(1);
        assertThat(matches)
                .filteredOn(match -> match.outcome() == Outcome.NOT_LOOKED_UP)
                .hasSize(3)
                .allSatisfy(match -> assertThat(match.detail()).contains("ran out", "Send it again"));
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 403})
    void staysAwayAfterARefusalButStillAnswersFromTheCache(int refusal) {
        outcome(ADDRESS);
        status = refusal;
        assertThat(geocoder(1000).find(List.of("Tulpenweg 1", "Tulpenweg 2", ADDRESS)))
                .extracting(AddressMatch::outcome)
                .containsExactly(Outcome.NOT_LOOKED_UP, Outcome.NOT_LOOKED_UP, Outcome.FOUND);
        status = 200;
        assertThat(outcome("Tulpenweg 3")).isEqualTo(Outcome.NOT_LOOKED_UP);
        assertThat(requests).hasSize(2);
    }

    @Test
    void aFailureIsNotCachedAndDoesNotRepeatTheAddress() {
        String good = body;
        for (String bad : List.of("Rosenweg", "{}", "[{'lat': '91', 'lon': '9'}]", "[" + " ".repeat(2 << 20) + "]")) {
            body = bad;
            AddressMatch match = geocoder(1000).find(List.of(ADDRESS)).get(0);
            assertThat(match.outcome()).isEqualTo(Outcome.NOT_LOOKED_UP);
            assertThat(match.detail()).contains("Send it again").doesNotContainIgnoringCase("Rosenweg");
        }
        body = good;
        status = 503;
        assertThat(outcome(ADDRESS)).isEqualTo(Outcome.NOT_LOOKED_UP);
        status = 200;
        assertThat(outcome(ADDRESS)).isEqualTo(Outcome.FOUND);
    }

    @Test
    void textsThatCannotBeAddressesAreNotSent() {
        assertThat(geocoder(1000).find(List.of("", " \0\n", "x".repeat(100_000))))
                .extracting(AddressMatch::outcome)
                .containsOnly(Outcome.UNKNOWN);
        assertThat(requests).isEmpty();
    }
}
