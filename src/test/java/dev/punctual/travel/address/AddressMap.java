package dev.punctual.travel.address;

import com.google.protobuf.ByteString;
import dev.punctual.travel.Coordinates;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.openstreetmap.osmosis.osmbinary.file.BlockOutputStream;
import org.openstreetmap.osmosis.osmbinary.file.FileBlock;

/** Writes an .osm.pbf file whose nodes have tags. Tags are like {@code place=town|name=Bad Au}. */
public final class AddressMap {
    private final Map<String, Integer> strings = new LinkedHashMap<>(Map.of("", 0));
    private final Osmformat.PrimitiveGroup.Builder nodes = Osmformat.PrimitiveGroup.newBuilder();
    private final Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();

    /** Returns the point that lies so many metres north and east of 47° N, 9° E. */
    static Coordinates at(double north, double east) {
        return new Coordinates(47 + north / 111_195, 9 + east / 111_195 / Math.cos(Math.toRadians(47)));
    }

    public AddressMap house(double north, double east, String street, String number, String postcode, String town) {
        String area = town.isEmpty() ? "" : "|addr:postcode=" + postcode + "|addr:city=" + town;
        return node(north, east, "addr:street=" + street + "|addr:housenumber=" + number + area);
    }

    AddressMap node(double north, double east, String tags) {
        nodes.addNodes(Osmformat.Node.newBuilder()
                .setId(nodes.getNodesCount() + 1L)
                .setLat(Math.round(1e7 * at(north, east).lat()))
                .setLon(Math.round(1e7 * at(north, east).lon()))
                .addAllKeys(halves(tags, 0))
                .addAllVals(halves(tags, 1)));
        return this;
    }

    /** The corners are pairs of metres north and east. */
    AddressMap way(String tags, double... corners) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.getWaysCount() + 1L);
        for (int i = 0; i < corners.length; i += 2) {
            node(corners[i], corners[i + 1], "");
            way.addRefs(i == 0 ? nodes.getNodesCount() : 1);
        }
        ways.addWays(way.addAllKeys(halves(tags, 0)).addAllVals(halves(tags, 1)));
        return this;
    }

    private List<Integer> halves(String tags, int half) {
        return Arrays.stream(tags.split("\\|", -1))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> strings.computeIfAbsent(tag.split("=", 2)[half], unused -> strings.size()))
                .toList();
    }

    public Path write(Path file) throws IOException {
        ByteString header = Osmformat.HeaderBlock.newBuilder()
                .addRequiredFeatures("OsmSchema-V0.6")
                .build()
                .toByteString();
        ByteString data = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder()
                        .addAllS(strings.keySet().stream()
                                .map(ByteString::copyFromUtf8)
                                .toList()))
                .addPrimitivegroup(nodes)
                .addPrimitivegroup(ways)
                .build()
                .toByteString();
        try (OutputStream out = Files.newOutputStream(file)) {
            BlockOutputStream blocks = new BlockOutputStream(out);
            blocks.write(FileBlock.newInstance("OSMHeader", header, null));
            blocks.write(FileBlock.newInstance("OSMData", data, null));
            blocks.flush();
        }
        return file;
    }
}
