package dev.punctual.travel.address;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.input.Checks;
import dev.punctual.travel.address.nominatim.AnswerCache;
import dev.punctual.travel.address.nominatim.NoAnswerException;
import dev.punctual.travel.address.nominatim.NominatimClient;
import dev.punctual.travel.address.nominatim.SearchResults;
import dev.punctual.travel.address.support.Matches;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds addresses through a Nominatim server, within its usage policy. It names itself, sends one request at a time at
 * a limited rate, caches every answer, and stays away when it is told to. All geocoders of one server in a process
 * share that pace. Addresses never appear in logs, exceptions or the names of files.
 */
public final class NominatimGeocoder implements Geocoder {
    /** The policy of the public server allows one request a second, whatever an operator sets. */
    private static final String PUBLIC_HOST = "nominatim.openstreetmap.org";

    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern LINE_BREAKS = Pattern.compile("\\R+");

    private final NominatimClient client;
    private final AnswerCache cache;
    private final Duration timePerBatch;

    /**
     * Makes a geocoder, without contacting the server yet.
     *
     * @param server the address to which {@code /search} is added; a query such as {@code ?countrycodes=li} is kept
     * @param timePerBatch how long one call of {@link #find} may wait for the server in all
     */
    public NominatimGeocoder(URI server, Path cacheFolder, double requestsPerSecond, Duration timePerBatch) {
        boolean isWeb = "http".equalsIgnoreCase(server.getScheme()) || "https".equalsIgnoreCase(server.getScheme());
        new Checks()
                .that(isWeb && server.getHost() != null, "server", "must be an http or https address")
                .between("requestsPerSecond", requestsPerSecond, 0.001, 10_000)
                .that(
                        !timePerBatch.isNegative() && timePerBatch.compareTo(Duration.ofDays(1)) <= 0,
                        "timePerBatch",
                        "must be from zero to one day")
                .throwIfAny();
        double rate =
                PUBLIC_HOST.equalsIgnoreCase(server.getHost()) ? Math.min(1, requestsPerSecond) : requestsPerSecond;
        client = new NominatimClient(server, Duration.ofNanos((long) Math.ceil(1e9 / rate)));
        cache = new AnswerCache(cacheFolder, server);
        this.timePerBatch = timePerBatch;
    }

    @Override
    public List<AddressMatch> find(List<String> addresses) {
        Batch batch = new Batch();
        return addresses.stream().map(batch::match).toList();
    }

    /** One call of {@code find}. After the first failure it answers only from the cache. */
    private final class Batch {
        private final long deadline = System.nanoTime() + timePerBatch.toNanos();

        /** Spares the server repeats even if the cache folder cannot be written. */
        private final Map<String, JsonNode> answers = new HashMap<>();

        private @Nullable String failure;

        AddressMatch match(String address) {
            AddressMatch refusal = Matches.refusal(address);
            if (refusal != null) {
                return refusal;
            }
            String oneLine = LINE_BREAKS.matcher(address.strip()).replaceAll(", ");
            String query = SPACES.matcher(oneLine).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
            JsonNode answer = answers.containsKey(query) ? answers.get(query) : cache.get(query);
            if (answer == null) {
                if (failure != null) {
                    return Matches.notLookedUp(address, failure);
                }
                try {
                    answer = client.search(query, deadline, cache);
                } catch (NoAnswerException none) {
                    failure = none.reason();
                    return Matches.notLookedUp(address, failure);
                }
            }
            answers.put(query, answer);
            return SearchResults.judge(address, answer);
        }
    }
}
