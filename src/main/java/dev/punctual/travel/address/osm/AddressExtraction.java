package dev.punctual.travel.address.osm;

import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.osm.MapAddresses.Settlement;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import dev.punctual.travel.address.support.Distances;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the addresses of a map in two passes. The first notes the ways that have an address or are named streets, and
 * the second keeps the positions of only their nodes. So memory grows with the addresses, and not with the map.
 */
public final class AddressExtraction {
    /** This many corners place the centre of a building to within a few metres, and show the extent of a street. */
    private static final int NODES_PER_WAY = 8;

    /** OpenStreetMap allows no longer value. */
    private static final int LONGEST_TAG = 255;

    private static final List<String> OTHER_NAMES =
            List.of("alt_name", "short_name", "name:de", "name:en", "name:fr", "name:es", "name:it");

    /** Nobody lives on these, though they often bear the name of a street. */
    private static final Set<String> NOT_STREETS =
            Set.of("motorway", "motorway_link", "platform", "bus_stop", "proposed", "construction");

    /** Stands in until the nodes of a way have been read. */
    private static final Coordinates UNPLACED = new Coordinates(0, 0);

    private record Way(Spot tags, LongArrayList nodes) {}

    private final Map<String, String> sharedTexts = new HashMap<>();
    private final List<Way> ways = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private final List<Settlement> settlements = new ArrayList<>();

    private AddressExtraction() {}

    /** Reads a map, and refuses a damaged one with an {@link InvalidInputException}. */
    public static MapAddresses read(Path map) {
        try {
            return new AddressExtraction().extract(map);
        } catch (IOException | InvalidInputException damaged) {
            throw new InvalidInputException(
                    "travel.roads.map",
                    "the addresses of '" + map.getFileName() + "' cannot be read: it is not a whole .osm.pbf file");
        }
    }

    private MapAddresses extract(Path map) throws IOException {
        PbfFile.read(map, new SkipOptions(true, false, true), element -> {
            if (element instanceof ReaderWay way) {
                note(way);
            }
        });
        long[] wanted = ways.stream()
                .flatMapToLong(way -> Arrays.stream(way.nodes.toArray()))
                .sorted()
                .toArray();
        // A search for an id that occurs twice ends at the same index each time, so repeats do no harm.
        float[] lats = new float[wanted.length];
        float[] lons = new float[wanted.length];
        Arrays.fill(lats, Float.NaN);
        PbfFile.read(map, new SkipOptions(false, true, true), element -> {
            if (element instanceof ReaderNode node) {
                int index = Arrays.binarySearch(wanted, node.getId());
                if (index >= 0) {
                    lats[index] = (float) node.getLat();
                    lons[index] = (float) node.getLon();
                }
                note(node);
            }
        });
        for (Way way : ways) {
            // An extract may lack the nodes beyond its border.
            place(
                    way.tags,
                    Arrays.stream(way.nodes.toArray())
                            .mapToInt(id -> Arrays.binarySearch(wanted, id))
                            .filter(index -> !Float.isNaN(lats[index]))
                            .mapToObj(index -> new Coordinates(lats[index], lons[index]))
                            .toList());
        }
        ways.clear();
        return new MapAddresses(new TownInference(spots, settlements).complete(), settlements);
    }

    private void note(ReaderWay way) {
        Spot tags = house(way, UNPLACED);
        if (tags == null && !way.getTag("highway", "").isEmpty() && !way.hasTag("highway", NOT_STREETS)) {
            tags = new Spot(UNPLACED, tag(way, "name"), "", tag(way, "postal_code"), "", "", "");
        }
        if (tags != null && !tags.street().isEmpty()) {
            long[] nodes = Arrays.stream(way.getNodes().toArray()).distinct().toArray();
            int kept = Math.min(nodes.length, NODES_PER_WAY);
            long[] sample = new long[kept];
            Arrays.setAll(sample, i -> nodes[i * (nodes.length - 1) / Math.max(1, kept - 1)]);
            ways.add(new Way(tags, LongArrayList.from(sample)));
        }
    }

    private void note(ReaderNode node) {
        if (!node.hasTags()) {
            return;
        }
        Coordinates at = new Coordinates(node.getLat(), node.getLon());
        Stream.ofNullable(house(node, at)).forEach(spots::add);
        if (TownInference.isSettlement(node.getTag("place", ""))
                && !tag(node, "name").isEmpty()) {
            String otherNames = OTHER_NAMES.stream()
                    .map(key -> tag(node, key))
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.joining(";"));
            settlements.add(new Settlement(at, tag(node, "name"), tag(node, "place"), otherNames));
        }
    }

    private @Nullable Spot house(ReaderElement element, Coordinates at) {
        String street = tag(element, "addr:street", "addr:place");
        String number = tag(element, "addr:housenumber");
        if (street.isEmpty() || number.isEmpty()) {
            return null;
        }
        String town = tag(element, "addr:city", "addr:town", "addr:village");
        String district = tag(element, "addr:suburb", "addr:hamlet", "addr:district");
        return new Spot(at, street, number, tag(element, "addr:postcode"), town, district, "");
    }

    private void place(Spot tags, List<Coordinates> nodes) {
        if (nodes.isEmpty()) {
            return;
        }
        Stream<Coordinates> points = tags.number().isEmpty()
                ? Stream.of(nodes.get(0), nodes.get(nodes.size() / 2), nodes.get(nodes.size() - 1))
                : Stream.of(Distances.mean(nodes));
        points.distinct()
                .forEach(at -> spots.add(
                        new Spot(at, tags.street(), tags.number(), tags.postcode(), tags.town(), tags.district(), "")));
    }

    /** Returns the value of the first of these tags that is there. Equal values share one string, to save memory. */
    private String tag(ReaderElement element, String... keys) {
        for (String key : keys) {
            String value = element.getTag(key, "").strip();
            if (!value.isEmpty() && value.length() <= LONGEST_TAG) {
                return sharedTexts.computeIfAbsent(value, Function.identity());
            }
        }
        return "";
    }
}
