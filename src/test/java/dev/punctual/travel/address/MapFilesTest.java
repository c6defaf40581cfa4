package dev.punctual.travel.address;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.address.AddressMatch.Outcome;
import dev.punctual.travel.address.osm.AddressCache;
import dev.punctual.travel.address.osm.AddressExtraction;
import dev.punctual.travel.address.osm.MapAddresses;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import dev.punctual.travel.road.cache.CacheFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFilesTest {
    @TempDir
    Path folder;

    private Path write(String street) throws IOException {
        return new AddressMap().house(0, 0, street, "1", "9490", "Auberg").write(folder.resolve("map.osm.pbf"));
    }

    @Test
    void aMapIsReadAgainOnlyWhenItChanges() throws IOException {
        Path map = write("Rosenweg");
        assertThat(MapGeocoder.of(map, folder)).isSameAs(MapGeocoder.of(map, folder));
        Files.setLastModifiedTime(write("Tulpenweg"), FileTime.fromMillis(1000));
        assertThat(MapGeocoder.of(map, folder).find(List.of("Rosenweg 1", "Tulpenweg 1")))
                .extracting(AddressMatch::outcome)
                .containsExactly(Outcome.UNKNOWN, Outcome.FOUND);
        assertThat(CacheFolder.list(folder.resolve("addresses"), name -> true)).hasSize(1);
    }

    @Test
    void theCacheStandsInForTheMapAndIsRebuiltWhenDamaged() throws IOException {
        Path map = write("Rosenweg");
        Path cached = AddressCache.fileOf(map, folder);
        MapAddresses extracted = AddressCache.load(map, cached);
        byte[] bytes = Files.readAllBytes(cached);
        bytes[bytes.length / 2] ^= 1;
        Files.write(cached, bytes);
        assertThat(AddressCache.load(map, cached)).isEqualTo(extracted);
        Files.delete(map);
        assertThat(AddressCache.load(map, cached)).isEqualTo(extracted);
    }

    @Test
    void aDamagedOrMissingMapIsRefusedByName() throws IOException {
        byte[] whole = Files.readAllBytes(write("Rosenweg"));
        byte[] flipped = whole.clone();
        flipped[whole.length - 20] ^= 0x55;
        byte[] text = "<?xml version='1.0'?><osm/>".getBytes(StandardCharsets.UTF_8);
        for (byte[] bytes : List.of(new byte[0], text, Arrays.copyOf(whole, whole.length - 9), flipped)) {
            Path map = Files.write(folder.resolve("bad.osm.pbf"), bytes);
            assertThatThrownBy(() -> MapGeocoder.of(map, folder))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("'bad.osm.pbf' cannot be read")
                    .hasMessageNotContaining(folder.toString());
        }
        assertThatThrownBy(() -> MapGeocoder.of(folder.resolve("none.osm.pbf"), folder))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void randomDamageIsRefusedOrHarmless() throws IOException {
        byte[] whole = Files.readAllBytes(write("Rosenweg"));
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                MapAddresses read = AddressExtraction.read(Files.write(folder.resolve("bad.osm.pbf"), bytes));
                assertThat(read.spots()).extracting(Spot::street).containsExactly("Rosenweg");
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining("not a whole");
            }
        }
    }
}
