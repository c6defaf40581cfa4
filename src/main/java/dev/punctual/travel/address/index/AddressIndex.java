package dev.punctual.travel.address.index;

import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.AddressMatch.Precision;
import dev.punctual.travel.address.osm.MapAddresses;
import dev.punctual.travel.address.osm.MapAddresses.Settlement;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import dev.punctual.travel.address.support.Distances;
import dev.punctual.travel.address.text.NameIndex;
import dev.punctual.travel.address.text.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The streets, towns and postcodes of one map. It does not change once it is built, so threads can share it. */
public final class AddressIndex {
    /** Splits a name in two languages, such as "Biel/Bienne" or "Rue Haute - Hoogstraat". */
    private static final Pattern BETWEEN_NAMES = Pattern.compile(" - |[/;]");

    /** Matches what people leave out of "Frankfurt am Main" or "Halle (Saale)". */
    private static final Pattern QUALIFIER = Pattern.compile(" \\(.*|[ -](am|an|im|in|bei|ob|sur|upon|on)[ -].*");

    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, Map<Locality, Stretch>> streets = new HashMap<>();
    private final Map<String, List<Place>> townCentres = new HashMap<>();
    private final Map<String, Place> postcodeCentres = new HashMap<>();
    private final NameIndex<String> streetNames;
    private final NameIndex<String> townNames;

    public AddressIndex(MapAddresses map) {
        Map<String, List<Spot>> byTown = group(map, Spot::town);
        Map<String, Set<String>> namesOfStreets = new LinkedHashMap<>();
        Map<String, Set<String>> namesOfTowns = new LinkedHashMap<>();
        for (Spot spot : map.spots()) {
            streets.computeIfAbsent(key(spot.street()), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(locality(spot, byTown.keySet()), Stretch::new)
                    .add(spot);
            addName(namesOfStreets, spot.street(), spot.street());
            addName(namesOfTowns, spot.town(), spot.town());
            addName(namesOfTowns, spot.district(), spot.district());
        }
        for (Settlement settlement : map.settlements()) {
            addName(namesOfTowns, settlement.name(), settlement.name());
            addName(namesOfTowns, settlement.name(), settlement.otherNames());
            townCentres
                    .computeIfAbsent(key(settlement.name()), unused -> new ArrayList<>())
                    .add(new Place(settlement.at(), Precision.AREA, settlement.name()));
        }
        byTown.forEach((town, spots) -> townCentres.computeIfAbsent(town, unused -> List.of(area(spots, Spot::town))));
        group(map, Spot::postcode).forEach((code, spots) -> postcodeCentres.put(code, area(spots, Spot::postcode)));
        namesOfTowns
                .values()
                .forEach(names -> List.copyOf(names)
                        .forEach(name -> names.add(QUALIFIER.matcher(name).replaceFirst(""))));
        streetNames = new NameIndex<>(namesOfStreets);
        townNames = new NameIndex<>(namesOfTowns);
        keys.clear();
    }

    private String key(String text) {
        return keys.computeIfAbsent(text, Word::key);
    }

    private Map<String, List<Spot>> group(MapAddresses map, Function<Spot, String> tag) {
        return map.spots().stream()
                .filter(spot -> !key(tag.apply(spot)).isEmpty())
                .collect(Collectors.groupingBy(spot -> key(tag.apply(spot))));
    }

    /** A place that is the postal town of other houses cannot stand for this one's, however near it is. */
    private Locality locality(Spot spot, Set<String> postalTowns) {
        Set<String> alsoCalled = Stream.of(key(spot.district()), key(spot.nearby()))
                .filter(name -> !name.isEmpty() && !postalTowns.contains(name))
                .collect(Collectors.toUnmodifiableSet());
        return new Locality(key(spot.town()), key(spot.postcode()), alsoCalled, key(spot.nearby()));
    }

    private void addName(Map<String, Set<String>> names, String owner, String name) {
        if (!key(owner).isEmpty()) {
            Set<String> own = names.computeIfAbsent(key(owner), unused -> new LinkedHashSet<>());
            if (own.add(name)) {
                BETWEEN_NAMES.splitAsStream(name).forEach(own::add);
            }
        }
    }

    private static Place area(List<Spot> spots, Function<Spot, String> label) {
        return new Place(
                Distances.middle(spots.stream().map(Spot::at).toList()), Precision.AREA, label.apply(spots.get(0)));
    }

    public boolean isEmpty() {
        return streets.isEmpty();
    }

    /** Returns the keys of the streets that these words name. */
    public NameIndex.Hits<String> streets(List<Word> words) {
        return streetNames.find(words);
    }

    /** Returns the keys of the towns and districts that these words name. */
    public NameIndex.Hits<String> towns(List<Word> words) {
        return townNames.find(words);
    }

    public Collection<Stretch> stretches(String street) {
        return streets.getOrDefault(street, Map.of()).values();
    }

    public List<Place> townCentres(String town) {
        return townCentres.getOrDefault(town, List.of());
    }

    /** Returns null if no house on the map has this postcode. */
    public @Nullable Place postcodeCentre(String postcode) {
        return postcodeCentres.get(postcode);
    }
}
