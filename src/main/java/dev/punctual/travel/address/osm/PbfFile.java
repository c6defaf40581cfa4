package dev.punctual.travel.address.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.osm.SkipOptions;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoder;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoderListener;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.openstreetmap.osmosis.osmbinary.Fileformat;

/**
 * Reads an .osm.pbf file block by block on the caller's thread. GraphHopper decodes the blocks. Its own loop over them
 * is not used, since that starts threads and allocates whatever size a damaged file claims.
 */
final class PbfFile {
    /** The format allows no larger header. */
    private static final int MOST_HEADER_BYTES = 64 << 10;

    /** The format allows no larger block, packed or unpacked. */
    private static final int MOST_BLOCK_BYTES = 32 << 20;

    private PbfFile() {}

    static void read(Path file, SkipOptions skipped, Consumer<ReaderElement> reader) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            do {
                Fileformat.BlobHeader header =
                        Fileformat.BlobHeader.parseFrom(bytes(in, in.readInt(), MOST_HEADER_BYTES));
                decode(header.getType(), bytes(in, header.getDatasize(), MOST_BLOCK_BYTES), skipped)
                        .forEach(reader);
            } while (hasMore(in));
        }
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static byte[] bytes(DataInputStream in, int count, int most) throws IOException {
        if (count <= 0 || count > most) {
            throw new IOException("a block has an impossible size");
        }
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }

    private static List<ReaderElement> decode(String type, byte[] block, SkipOptions skipped) throws IOException {
        if (!Set.of("OSMHeader", "OSMData").contains(type)
                || Fileformat.Blob.parseFrom(block).getRawSize() > MOST_BLOCK_BYTES) {
            throw new IOException("a block has an impossible type or size");
        }
        List<ReaderElement> elements = new ArrayList<>();
        List<Exception> failures = new ArrayList<>();
        PbfBlobDecoderListener listener = new PbfBlobDecoderListener() {
            @Override
            public void complete(List<ReaderElement> decoded) {
                elements.addAll(decoded);
            }

            @Override
            public void error(Exception failure) {
                failures.add(failure);
            }
        };
        new PbfBlobDecoder(type, block, listener, skipped).run();
        if (!failures.isEmpty()) {
            throw new IOException("a block cannot be decoded", failures.get(0));
        }
        return elements;
    }
}
