package dev.punctual.travel.address.index;

import dev.punctual.travel.address.osm.MapAddresses.Spot;
import dev.punctual.travel.address.text.HouseNumber;
import dev.punctual.travel.address.text.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The houses and points of one street that lie in one locality. */
public final class Stretch {
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[;,+&]");

    private final Locality locality;
    private final List<Spot> spots = new ArrayList<>();
    private final Map<String, List<Spot>> byKey = new HashMap<>();
    private final List<House> houses = new ArrayList<>();

    /** A house with the digits of its number, which is 12 for 12a. */
    public record House(int value, Spot spot) {}

    Stretch(Locality locality) {
        this.locality = locality;
    }

    /** A building tagged "2;4" or "2-6" is filed under each of its numbers. */
    void add(Spot spot) {
        spots.add(spot);
        for (String listed : BETWEEN_NUMBERS.split(spot.number(), -1)) {
            List<Word> words = Word.split(listed);
            HouseNumber number = HouseNumber.read(words);
            if (number != null) {
                houses.add(new House(number.value(), spot));
                // A number such as "12 rear" is only a neighbour of 12, and not that house.
                if (number.length() == words.size()) {
                    Stream.concat(Stream.of(number.key()), number.members().stream())
                            .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>(1))
                                    .add(spot));
                }
            }
        }
    }

    public Locality locality() {
        return locality;
    }

    public List<Spot> spots() {
        return spots;
    }

    public List<House> houses() {
        return houses;
    }

    /** Returns the spots with this number, or for a range those of its first member that is on the map. */
    public List<Spot> spotsAt(HouseNumber number) {
        List<Spot> found = byKey.get(number.key());
        if (found != null) {
            return found;
        }
        return number.members().stream()
                .map(byKey::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }
}
