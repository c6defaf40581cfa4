package dev.punctual.travel.road;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.cache.CacheFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets travel times from the table service of an OSRM server. They do not depend on the time of day. */
final class OsrmClient implements Router {
    /** The origins, and the destinations, in one call. By default a server accepts tables of up to 100 by 100. */
    private static final int TILE = 100;

    /** How often a call is tried. The pause between tries starts at {@link #FIRST_PAUSE} and doubles. */
    private static final int ATTEMPTS = 3;

    private static final Duration CONNECT_TIME = Duration.ofSeconds(5);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);

    /** The most of an answer that is read, so that a faulty server cannot fill the heap. */
    private static final int MOST_BYTES = 8 << 20;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final URI address;
    private final Duration answerTime;

    /** The tile size in use, which is halved whenever the server refuses a table as too big. */
    private volatile int tile = TILE;

    OsrmClient(URI address, Duration answerTime) {
        this.address = address;
        this.answerTime = answerTime;
    }

    @Override
    public Map<Coordinates, String> faults(List<Coordinates> points, double maxSnapMetres, RoadWork work) {
        Map<Coordinates, String> faults = new HashMap<>();
        for (int first = 0; first < points.size(); first += TILE) {
            findFaults(points.subList(first, Math.min(points.size(), first + TILE)), maxSnapMetres, work, faults);
        }
        return faults;
    }

    /**
     * Finds the points that are on no road, by bisection. One such point fails a whole call, and not every version of
     * OSRM says which point it was.
     */
    private void findFaults(
            List<Coordinates> points, double maxSnapMetres, RoadWork work, Map<Coordinates, String> faults) {
        String code = table(points.subList(0, 1), points, maxSnapMetres, work)
                .path("code")
                .asText();
        if (code.equals("NoSegment") && points.size() == 1) {
            faults.put(points.get(0), Router.tooFar(maxSnapMetres));
        } else if (points.size() > 1 && (code.equals("NoSegment") || code.equals("TooBig"))) {
            findFaults(points.subList(0, points.size() / 2), maxSnapMetres, work, faults);
            findFaults(points.subList(points.size() / 2, points.size()), maxSnapMetres, work, faults);
        } else if (!code.equals("Ok")) {
            throw refused(code);
        }
    }

    @Override
    public byte[] @Nullable [][] legs(
            List<Coordinates> origins, List<Coordinates> destinations, double maxSnapMetres, RoadWork work) {
        byte[] @Nullable [][] legs = new byte[origins.size()][destinations.size()][];
        int size = tile;
        for (int row = 0; row < origins.size(); row += size) {
            work.stage("Travel times from OSRM for place " + (row + 1) + " of " + origins.size());
            for (int column = 0; column < destinations.size(); column += size) {
                List<Coordinates> from = origins.subList(row, Math.min(origins.size(), row + size));
                List<Coordinates> to = destinations.subList(column, Math.min(destinations.size(), column + size));
                JsonNode answer = table(from, to, maxSnapMetres, work);
                String code = answer.path("code").asText();
                if (code.equals("TooBig") && size > 1) {
                    tile = size / 2;
                    return legs(origins, destinations, maxSnapMetres, work);
                }
                if (!code.equals("Ok")) {
                    throw refused(code);
                }
                for (int i = 0; i < from.size() * to.size(); i++) {
                    legs[row + i / to.size()][column + i % to.size()] = leg(answer, i / to.size(), i % to.size());
                }
            }
        }
        return legs;
    }

    private static byte @Nullable [] leg(JsonNode answer, int row, int column) {
        JsonNode seconds = answer.path("durations").path(row).path(column);
        if (seconds.isNull()) {
            return null;
        }
        JsonNode metres = answer.path("distances").path(row).path(column);
        if (!seconds.isNumber() || !metres.isNumber() || !(seconds.asDouble() < 1e8)) {
            throw new TravelUnavailableException("OSRM's table lacks a duration or a distance.");
        }
        // Two points on one segment can come out a little below zero.
        return WeekCurve.constant(Math.max(0, seconds.asDouble()) / 60, Math.max(0, metres.asDouble()) / 1000);
    }

    private static TravelUnavailableException refused(String code) {
        return new TravelUnavailableException(
                "OSRM refused a table" + (code.matches("\\w{1,40}") ? " with the code " + code + "." : "."));
    }

    private JsonNode table(List<Coordinates> from, List<Coordinates> to, double maxSnapMetres, RoadWork work) {
        int count = from.size() + to.size();
        String points = Stream.concat(from.stream(), to.stream())
                .map(point -> String.format(Locale.ROOT, "%.6f,%.6f", point.lon(), point.lat()))
                .collect(Collectors.joining(";"));
        URI call = URI.create(address.toString().replaceFirst("/+$", "") + "/table/v1/driving/" + points
                + "?annotations=duration,distance&generate_hints=false"
                + "&sources=" + numbers(0, from.size()) + "&destinations=" + numbers(from.size(), count)
                + "&radiuses="
                + String.join(";", Collections.nCopies(count, Long.toString(Math.round(maxSnapMetres)))));
        for (int attempt = 1; ; attempt++) {
            work.checkCancelled();
            try {
                return get(call);
            } catch (IOException failure) {
                if (attempt == ATTEMPTS) {
                    // The failure's message could hold the address or the points, so only its class is reported.
                    throw new TravelUnavailableException("OSRM gave no answer in " + ATTEMPTS + " attempts ("
                            + failure.getClass().getSimpleName() + ").");
                }
                LockSupport.parkNanos(FIRST_PAUSE.toNanos() << (attempt - 1));
            }
        }
    }

    private static String numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).collect(Collectors.joining(";"));
    }

    /**
     * Makes one call. HttpClient is avoided because its thread would outlive a deployment. OSRM refuses with status 400
     * and a code in the body, so that body is returned too.
     */
    private JsonNode get(URI call) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) call.toURL().openConnection();
        connection.setConnectTimeout((int) CONNECT_TIME.toMillis());
        connection.setReadTimeout((int) answerTime.toMillis());
        connection.setInstanceFollowRedirects(false);
        int status = connection.getResponseCode();
        try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            if (status >= 500 || status == 429) {
                throw new IOException("status " + status);
            }
            if (body == null || (status != 200 && status != 400)) {
                throw new TravelUnavailableException("OSRM answered with status " + status + ".");
            }
            return JSON.readTree(body.readNBytes(MOST_BYTES));
        }
    }

    /**
     * Returns today's folder for this server's matrices, and deletes those of earlier days. Matrices are kept for a day
     * only, because the server's map may change without notice.
     */
    Path cacheFolder(Path cache, double maxSnapMetres) {
        String today = "osrm-" + LocalDate.now(ZoneOffset.UTC);
        try {
            for (Path old : CacheFolder.list(cache, name -> name.startsWith("osrm-") && name.compareTo(today) < 0)) {
                CacheFolder.delete(old);
            }
        } catch (IOException ignored) {
            // Another process may be deleting the same folders. Whatever is left is deleted next time.
        }
        return cache.resolve(today + "-" + CacheFolder.digest(address + " " + maxSnapMetres));
    }
}
