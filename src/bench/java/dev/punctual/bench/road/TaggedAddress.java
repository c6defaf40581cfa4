package dev.punctual.bench.road;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import dev.punctual.travel.Coordinates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An address exactly as a map's tags give it, read without any of the geocoder's code. A missing tag is empty. */
record TaggedAddress(String street, String number, String postcode, String town, Coordinates at) {

    /** Reads a small map, with all its nodes in memory. */
    static List<TaggedAddress> readAll(Path map) throws Exception {
        Map<Long, Coordinates> nodes = new HashMap<>();
        List<TaggedAddress> addresses = new ArrayList<>();
        try (OSMInputFile file =
                new OSMInputFile(map.toFile()).setWorkerThreads(1).open()) {
            for (ReaderElement element = file.getNext(); element != null; element = file.getNext()) {
                long[] ids = {};
                if (element instanceof ReaderNode node) {
                    nodes.put(node.getId(), new Coordinates(node.getLat(), node.getLon()));
                    ids = new long[] {node.getId()};
                } else if (element instanceof ReaderWay way) {
                    ids = way.getNodes().toArray();
                }
                String street = element.getTag("addr:street", element.getTag("addr:place", ""));
                String number = element.getTag("addr:housenumber", "");
                if (!street.isEmpty() && !number.isEmpty() && ids.length > 0) {
                    List<Coordinates> corners = Arrays.stream(ids)
                            .mapToObj(nodes::get)
                            .filter(Objects::nonNull)
                            .toList();
                    Coordinates at = new Coordinates(
                            corners.stream()
                                    .mapToDouble(Coordinates::lat)
                                    .average()
                                    .orElseThrow(),
                            corners.stream()
                                    .mapToDouble(Coordinates::lon)
                                    .average()
                                    .orElseThrow());
                    String postcode = element.getTag("addr:postcode", "");
                    addresses.add(new TaggedAddress(street, number, postcode, element.getTag("addr:city", ""), at));
                }
            }
        }
        return addresses;
    }

    TaggedAddress inStreet(String other) {
        return new TaggedAddress(other, number, postcode, town, at);
    }

    TaggedAddress withoutTownAndPostcode() {
        return new TaggedAddress(street, number, "", "", at);
    }

    double metresTo(Coordinates other) {
        return 111_195
                * Math.hypot(other.lat() - at.lat(), (other.lon() - at.lon()) * Math.cos(Math.toRadians(at.lat())));
    }
}
