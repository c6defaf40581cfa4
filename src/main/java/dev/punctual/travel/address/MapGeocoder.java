package dev.punctual.travel.address;

import dev.punctual.travel.address.match.AddressMatcher;
import dev.punctual.travel.address.osm.AddressCache;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds addresses offline, from the address tags and named streets of an OpenStreetMap file. */
public final class MapGeocoder implements Geocoder {
    /** As many as there are road networks in memory. */
    private static final int MOST_LOADED = 4;

    /** By the file in the cache, with the least recently used first. */
    private static final Map<Path, Loader> LOADED = new LinkedHashMap<>(16, 0.75f, true);

    private final AddressMatcher matcher;

    private MapGeocoder(AddressMatcher matcher) {
        this.matcher = matcher;
    }

    /**
     * Returns the geocoder of a map. The first call reads the map and keeps its addresses in the cache folder. Later
     * calls are cheap until the size or the time of the file changes.
     *
     * @throws dev.punctual.input.InvalidInputException if the file is missing or damaged
     */
    public static MapGeocoder of(Path osmPbf, Path cacheFolder) {
        Path cached = AddressCache.fileOf(osmPbf, cacheFolder);
        Loader loader;
        synchronized (LOADED) {
            loader = LOADED.computeIfAbsent(cached, unused -> new Loader());
            if (LOADED.size() > MOST_LOADED) {
                LOADED.remove(LOADED.keySet().iterator().next());
            }
        }
        return loader.get(osmPbf, cached);
    }

    @Override
    public List<AddressMatch> find(List<String> addresses) {
        return addresses.stream().map(matcher::match).toList();
    }

    /** Lets threads that want the same map wait for one reading of it, without holding up those that want another. */
    private static final class Loader {
        /** Soft, so that planning can have the memory when it runs short. */
        private SoftReference<@Nullable MapGeocoder> loaded = new SoftReference<>(null);

        synchronized MapGeocoder get(Path map, Path cached) {
            MapGeocoder geocoder = loaded.get();
            if (geocoder == null) {
                requireGraphHopper();
                geocoder = new MapGeocoder(new AddressMatcher(AddressCache.load(map, cached)));
                loaded = new SoftReference<>(geocoder);
            }
            return geocoder;
        }

        private static void requireGraphHopper() {
            try {
                Class.forName("com.graphhopper.GraphHopper", false, MapGeocoder.class.getClassLoader());
            } catch (ClassNotFoundException absent) {
                throw new IllegalStateException("Maps need the dependency com.graphhopper:graphhopper-core", absent);
            }
        }
    }
}
