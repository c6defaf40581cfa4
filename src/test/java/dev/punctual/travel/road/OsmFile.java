package dev.punctual.travel.road;

import com.google.protobuf.ByteString;
import dev.punctual.travel.Coordinates;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.openstreetmap.osmosis.osmbinary.file.BlockOutputStream;
import org.openstreetmap.osmosis.osmbinary.file.FileBlock;

/** Writes an .osm.pbf file. Ids count from 1. */
public final class OsmFile {
    private static final int BLOCK = 8000;

    private final Map<String, Integer> strings = new LinkedHashMap<>(Map.of("", 0));
    private final List<Coordinates> nodes = new ArrayList<>();
    private final List<Osmformat.Way> ways = new ArrayList<>();
    private final List<Osmformat.Relation> relations = new ArrayList<>();

    public int node(double lat, double lon) {
        nodes.add(new Coordinates(lat, lon));
        return nodes.size();
    }

    /** Tags are like {@code highway=primary oneway=yes}. */
    public int way(String tags, int... nodeIds) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.size() + 1L);
        for (String tag : tags.split(" ", -1)) {
            way.addKeys(string(tag.split("=", 2)[0])).addVals(string(tag.split("=", 2)[1]));
        }
        for (int i = 0; i < nodeIds.length; i++) {
            way.addRefs(nodeIds[i] - (i == 0 ? 0L : nodeIds[i - 1]));
        }
        ways.add(way.build());
        return ways.size();
    }

    /** Forbids going from one way to another by a node, or by a way between them. */
    public void forbid(int from, int via, boolean viaWay, int to) {
        Osmformat.Relation.MemberType way = Osmformat.Relation.MemberType.WAY;
        relations.add(Osmformat.Relation.newBuilder()
                .setId(relations.size() + 1L)
                .addAllKeys(List.of(string("type"), string("restriction")))
                .addAllVals(List.of(string("restriction"), string("no_left_turn")))
                .addAllRolesSid(List.of(string("from"), string("via"), string("to")))
                .addAllMemids(List.of((long) from, (long) via - from, (long) to - via))
                .addAllTypes(List.of(way, viaWay ? way : Osmformat.Relation.MemberType.NODE, way))
                .build());
    }

    private int string(String text) {
        return strings.computeIfAbsent(text, unused -> strings.size());
    }

    public Path write(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            BlockOutputStream blocks = new BlockOutputStream(out);
            blocks.write(FileBlock.newInstance(
                    "OSMHeader",
                    Osmformat.HeaderBlock.newBuilder()
                            .addRequiredFeatures("OsmSchema-V0.6")
                            .build()
                            .toByteString(),
                    null));
            for (int first = 0; first < nodes.size(); first += BLOCK) {
                Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
                for (int i = first; i < Math.min(nodes.size(), first + BLOCK); i++) {
                    group.addNodes(Osmformat.Node.newBuilder()
                            .setId(i + 1L)
                            .setLat(Math.round(1e7 * nodes.get(i).lat()))
                            .setLon(Math.round(1e7 * nodes.get(i).lon())));
                }
                write(blocks, group);
            }
            for (int first = 0; first < ways.size(); first += BLOCK) {
                write(
                        blocks,
                        Osmformat.PrimitiveGroup.newBuilder()
                                .addAllWays(ways.subList(first, Math.min(ways.size(), first + BLOCK))));
            }
            write(blocks, Osmformat.PrimitiveGroup.newBuilder().addAllRelations(relations));
            blocks.flush();
        }
        return file;
    }

    private void write(BlockOutputStream blocks, Osmformat.PrimitiveGroup.Builder group) throws IOException {
        Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder()
                .addAllS(strings.keySet().stream().map(ByteString::copyFromUtf8).toList());
        blocks.write(FileBlock.newInstance(
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(table)
                        .addPrimitivegroup(group)
                        .build()
                        .toByteString(),
                null));
    }
}
