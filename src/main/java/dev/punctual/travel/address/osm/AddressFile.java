package dev.punctual.travel.address.osm;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.osm.MapAddresses.Settlement;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Writes and reads the addresses of a map. The bytes are packed with gzip, whose checksum reveals damage. */
final class AddressFile {
    private AddressFile() {}

    static void write(MapAddresses addresses, OutputStream file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file)))) {
            out.writeInt(addresses.spots().size());
            for (Spot spot : addresses.spots()) {
                write(out, spot.at(), spot.street(), spot.number(), spot.postcode());
                write(out, spot.town(), spot.district(), spot.nearby());
            }
            out.writeInt(addresses.settlements().size());
            for (Settlement settlement : addresses.settlements()) {
                write(out, settlement.at(), settlement.name(), settlement.kind(), settlement.otherNames());
            }
        }
    }

    private static void write(DataOutputStream out, Coordinates at, String... texts) throws IOException {
        out.writeDouble(at.lat());
        out.writeDouble(at.lon());
        write(out, texts);
    }

    private static void write(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    static MapAddresses read(InputStream file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(file)))) {
            Map<String, String> shared = new HashMap<>();
            List<Spot> spots = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                Coordinates at = new Coordinates(in.readDouble(), in.readDouble());
                String[] texts = new String[6];
                for (int i = 0; i < texts.length; i++) {
                    texts[i] = shared.computeIfAbsent(in.readUTF(), Function.identity());
                }
                spots.add(new Spot(at, texts[0], texts[1], texts[2], texts[3], texts[4], texts[5]));
            }
            List<Settlement> settlements = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                Coordinates at = new Coordinates(in.readDouble(), in.readDouble());
                settlements.add(new Settlement(at, in.readUTF(), in.readUTF(), in.readUTF()));
            }
            // The checksum is compared only when the end is read.
            if (in.read() >= 0) {
                throw new IOException("the file goes on after its end");
            }
            return new MapAddresses(spots, settlements);
        }
    }
}
