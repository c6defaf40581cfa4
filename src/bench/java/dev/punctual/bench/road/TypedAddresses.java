package dev.punctual.bench.road;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.travel.address.AddressMatch;
import dev.punctual.travel.address.AddressMatch.Outcome;
import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.Geocoder;
import dev.punctual.travel.address.MapGeocoder;
import dev.punctual.travel.address.match.AddressMatcher;
import dev.punctual.travel.address.osm.AddressExtraction;
import dev.punctual.travel.address.osm.MapAddresses;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import dev.punctual.travel.road.cache.CacheFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Measures how well and how fast the addresses of Liechtenstein are found when they are typed as people do. */
public final class TypedAddresses {
    private static final int COUNT = 10_000;
    private static final double NEAR_METRES = 100;

    /** One in so many addresses is taken off the map, to see what becomes of a house that nobody has mapped. */
    private static final int HELD_OUT = 10;

    private TypedAddresses() {}

    public static void run() throws Exception {
        Path map = PublicData.path("osm/liechtenstein.osm.pbf");
        Path cache = PublicData.output("address-cache");
        CacheFolder.delete(cache);
        long start = System.nanoTime();
        Geocoder geocoder = MapGeocoder.of(map, cache);
        double seconds = (System.nanoTime() - start) / 1e9;
        List<TaggedAddress> all = TaggedAddress.readAll(map);
        List<TaggedAddress> withArea = all.stream()
                .filter(address -> !(address.town() + address.postcode()).isEmpty())
                .toList();
        System.out.println("\nReading the map took " + Markdown.figure(seconds) + " s. It has " + all.size()
                + " addresses, and " + withArea.size() + " of them have a town or a postcode.");
        Markdown.header(
                "10,000 addresses",
                "Within 100 m",
                "Wrong, no warning",
                "Wrong, warned",
                "Found",
                "Doubtful",
                "Ambiguous",
                "Unknown",
                "Seconds");
        measure("Town or postcode, one slip in each", geocoder, withArea, 1);
        measure("Town or postcode, no slip", geocoder, withArea, 0);
        List<TaggedAddress> bare =
                all.stream().map(TaggedAddress::withoutTownAndPostcode).toList();
        measure("Neither, one slip in each", geocoder, bare, 1);
        measure("Neither, no slip", geocoder, bare, 0);
        measureHeldOut(map, withArea);
        measure("Street that does not exist", geocoder, inInventedStreets(withArea, all), 0);
    }

    private static void measureHeldOut(Path map, List<TaggedAddress> addresses) {
        Random random = new Random(2);
        List<TaggedAddress> held =
                addresses.stream().filter(any -> random.nextInt(HELD_OUT) == 0).toList();
        Set<String> gone =
                held.stream().map(one -> name(one.street(), one.number())).collect(Collectors.toSet());
        MapAddresses whole = AddressExtraction.read(map);
        List<Spot> kept = whole.spots().stream()
                .filter(spot -> !gone.contains(name(spot.street(), spot.number())))
                .toList();
        AddressMatcher matcher = new AddressMatcher(new MapAddresses(kept, whole.settlements()));
        measure(
                "House held out of the map",
                texts -> texts.stream().map(matcher::match).toList(),
                held,
                0);
    }

    private static String name(String street, String number) {
        return (street + number).toLowerCase(Locale.ROOT).replaceAll("[ -]", "");
    }

    /** Puts the beginning of one real name before the end of another, so that the result sounds local. */
    private static List<TaggedAddress> inInventedStreets(List<TaggedAddress> addresses, List<TaggedAddress> all) {
        Random random = new Random(3);
        Set<String> real = all.stream().map(one -> name(one.street(), "")).collect(Collectors.toSet());
        List<TaggedAddress> invented = new ArrayList<>();
        for (TaggedAddress address : addresses) {
            String head = all.get(random.nextInt(all.size())).street();
            String tail = address.street();
            String street = head.substring(0, (head.length() + 1) / 2) + tail.substring(tail.length() / 3);
            if (!real.contains(name(street, ""))) {
                invented.add(address.inStreet(street));
            }
        }
        return invented;
    }

    private static void measure(String title, Geocoder geocoder, List<TaggedAddress> pool, double shareWithASlip) {
        List<TaggedAddress> drawn =
                new Random(1).ints(COUNT, 0, pool.size()).mapToObj(pool::get).toList();
        List<String> typed =
                drawn.stream().map(new Typist(1, shareWithASlip)::type).toList();
        long start = System.nanoTime();
        List<AddressMatch> matches = geocoder.find(typed);
        double seconds = (System.nanoTime() - start) / 1e9;
        int near = 0;
        int silent = 0;
        int warned = 0;
        for (int i = 0; i < COUNT; i++) {
            Place place = matches.get(i).place();
            if (place != null && drawn.get(i).metresTo(place.coordinates()) <= NEAR_METRES) {
                near++;
            } else if (matches.get(i).outcome() == Outcome.FOUND) {
                silent++;
            } else if (place != null) {
                warned++;
            }
        }
        Markdown.row(
                title,
                share(near),
                share(silent),
                share(warned),
                share(matches, Outcome.FOUND),
                share(matches, Outcome.DOUBTFUL),
                share(matches, Outcome.AMBIGUOUS),
                share(matches, Outcome.UNKNOWN),
                Markdown.fixed(seconds, 2));
    }

    private static String share(List<AddressMatch> matches, Outcome outcome) {
        return share(
                matches.stream().filter(match -> match.outcome() == outcome).count());
    }

    private static String share(long count) {
        return Markdown.fixed(100.0 * count / COUNT, 2) + "%";
    }
}
