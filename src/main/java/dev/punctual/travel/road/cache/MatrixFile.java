package dev.punctual.travel.road.cache;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.RoadMatrix;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a road matrix as a file. The points come first, so that they can be read alone, and a checksum comes
 * last.
 */
final class MatrixFile {
    private static final int BUFFER = 1 << 16;

    private MatrixFile() {}

    static void write(RoadMatrix matrix, Path file) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(Files.newOutputStream(file), new CRC32C());
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BUFFER))) {
            int size = matrix.points().size();
            out.writeInt(size);
            for (Coordinates point : matrix.points()) {
                out.writeDouble(point.lat());
                out.writeDouble(point.lon());
            }
            for (int from = 0; from < size; from++) {
                out.writeUTF(
                        Objects.requireNonNullElse(matrix.fault(matrix.points().get(from)), ""));
                for (int to = 0; to < size; to++) {
                    byte[] curve = Objects.requireNonNullElse(matrix.curve(from, to), new byte[0]);
                    out.writeShort(curve.length);
                    out.write(curve);
                }
            }
            out.flush();
            out.writeInt((int) checked.getChecksum().getValue());
        }
    }

    static List<Coordinates> points(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return points(in);
        }
    }

    private static List<Coordinates> points(DataInputStream in) throws IOException {
        int size = in.readInt();
        List<Coordinates> points = new ArrayList<>();
        while (points.size() < size) {
            double lat = in.readDouble();
            double lon = in.readDouble();
            if (size > RoadMatrix.MAX_POINTS || !(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
                throw new IOException("the points are damaged");
            }
            points.add(new Coordinates(lat, lon));
        }
        return points;
    }

    /** Reads the part of the matrix that lies between the wanted points. */
    static RoadMatrix read(Path file, Set<Coordinates> wanted) throws IOException {
        CheckedInputStream checked =
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER), new CRC32C());
        try (DataInputStream in = new DataInputStream(checked)) {
            List<Coordinates> points = points(in);
            List<Coordinates> kept = points.stream().filter(wanted::contains).toList();
            BitSet isWanted = new BitSet();
            IntStream.range(0, points.size()).forEach(index -> isWanted.set(index, wanted.contains(points.get(index))));
            byte[] @Nullable [][] curves = new byte[kept.size()][kept.size()][];
            Map<Coordinates, String> faults = new HashMap<>();
            for (int from = 0, row = 0; from < points.size(); row += isWanted.get(from++) ? 1 : 0) {
                String fault = in.readUTF();
                if (!fault.isEmpty()) {
                    faults.put(points.get(from), fault);
                }
                for (int to = 0, column = 0; to < points.size(); column += isWanted.get(to++) ? 1 : 0) {
                    byte[] curve = new byte[in.readUnsignedShort()];
                    in.readFully(curve);
                    if (curve.length > 0 && isWanted.get(from) && isWanted.get(to)) {
                        curves[row][column] = curve;
                    }
                }
            }
            if ((int) checked.getChecksum().getValue() != in.readInt()) {
                throw new IOException("the checksum is wrong");
            }
            return new RoadMatrix(kept, curves, faults);
        }
    }
}
