package dev.punctual.travel.address.match;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.AddressMatch;
import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.index.AddressIndex;
import dev.punctual.travel.address.index.Stretch;
import dev.punctual.travel.address.osm.MapAddresses;
import dev.punctual.travel.address.support.Distances;
import dev.punctual.travel.address.support.Matches;
import dev.punctual.travel.address.text.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Matches one address at a time against a map.
 *
 * <p>An address is not parsed by its layout, since people use any. Every run of words that names a street of the map
 * gives a {@link Reading}, and every stretch of that street a {@link Candidate}. The candidates that assume the fewest
 * faults win. The address is placed only if they agree on one spot, and is found only if they assume no fault at all.
 */
public final class AddressMatcher {
    /** A firm, a flat and a long address have about half as many. The work grows faster than the number of words. */
    private static final int MOST_WORDS = 40;

    private final AddressIndex index;

    public AddressMatcher(MapAddresses addresses) {
        index = new AddressIndex(addresses);
    }

    public AddressMatch match(String address) {
        AddressMatch refusal = Matches.refusal(address);
        if (refusal != null) {
            return refusal;
        }
        List<Word> words = Word.split(address);
        if (words.size() > MOST_WORDS) {
            return Matches.unknown(address, List.of(), "The address has more than " + MOST_WORDS + " words.");
        }
        TypedAddress typed = new TypedAddress(words, index);
        List<Candidate> all = candidates(typed);
        if (all.isEmpty()) {
            return withoutStreet(address, typed);
        }
        int least = all.stream().mapToInt(Candidate::cost).min().orElseThrow();
        return decide(address, all.stream().filter(one -> one.cost() == least).toList(), all);
    }

    private List<Candidate> candidates(TypedAddress typed) {
        List<Candidate> candidates = new ArrayList<>();
        for (TypedAddress.Mention mention : typed.streets) {
            Reading reading = new Reading(typed, mention);
            for (String street : mention.keys()) {
                index.stretches(street).forEach(stretch -> candidates.add(Candidate.of(reading, street, stretch)));
            }
        }
        return candidates;
    }

    private AddressMatch withoutStreet(String address, TypedAddress typed) {
        Stream<Place> towns = typed.towns.stream()
                .limit(1)
                .flatMap(town -> town.keys().stream())
                .flatMap(town -> index.townCentres(town).stream());
        Stream<Place> postcodes = typed.postcodes.stream()
                .flatMap(code -> code.keys().stream())
                .flatMap(code -> Stream.ofNullable(index.postcodeCentre(code)));
        List<Place> areas = (typed.towns.isEmpty() ? postcodes : towns).toList();
        if (!areas.isEmpty()) {
            return Matches.unknown(address, areas, "Only the town or the postcode is on the map, and not the street.");
        }
        return Matches.unknown(
                address, areas, index.isEmpty() ? "The map has no addresses." : "The map has no such street.");
    }

    private static AddressMatch decide(String address, List<Candidate> best, List<Candidate> all) {
        Candidate first = best.get(0);
        List<Position> positions = positions(best);
        List<Place> places = positions.stream().map(Position::place).toList();
        Optional<String> objection =
                best.stream().map(Candidate::objection).filter(Objects::nonNull).findFirst();
        if (objection.isPresent()) {
            return Matches.unknown(address, places, objection.get());
        }
        List<Coordinates> points = places.stream().map(Place::coordinates).toList();
        Position chosen = positions.get(points.indexOf(Distances.middle(points)));
        double spread = Distances.radius(chosen.place().coordinates(), points);
        boolean oneStreet = best.stream().allMatch(first::isSameStreetAndTown);
        if (spread > (oneStreet ? Matches.USEFUL_METRES : Matches.SAME_BUILDING_METRES)) {
            return Matches.ambiguous(address, places);
        }
        if (!chosen.usable()) {
            return Matches.unknown(address, places, Objects.requireNonNull(chosen.doubt()));
        }
        Set<String> doubts = new LinkedHashSet<>();
        best.forEach(candidate -> doubts.addAll(candidate.doubts(chosen.place())));
        Stream.ofNullable(chosen.doubt()).forEach(doubts::add);
        if (spread > Matches.SAME_BUILDING_METRES) {
            doubts.add("The map has this address more than once, " + Math.round(spread) + " m apart.");
        }
        if (hasNamesake(best, all)) {
            doubts.add("Another town has a street of this name too. It was read as '"
                    + chosen.place().label() + "'.");
        }
        return Matches.placed(address, chosen.place(), List.copyOf(doubts));
    }

    /** Returns each house that the candidates have, and one estimate for each street and town that has none. */
    private static List<Position> positions(List<Candidate> best) {
        List<Position> positions = new ArrayList<>();
        Map<List<String>, List<Candidate>> withoutHouse = new LinkedHashMap<>();
        for (Candidate candidate : best) {
            candidate.houses().forEach(house -> positions.add(Position.ofHouse(house)));
            if (candidate.houses().isEmpty()) {
                withoutHouse
                        .computeIfAbsent(List.of(candidate.street(), candidate.town()), unused -> new ArrayList<>())
                        .add(candidate);
            }
        }
        for (List<Candidate> street : withoutHouse.values()) {
            positions.add(Position.estimate(
                    street.get(0).reading(),
                    street.stream().map(Candidate::stretch).toList()));
        }
        return positions;
    }

    /** Maps lack many houses, so a street that fits as well in another town may have the number too. */
    private static boolean hasNamesake(List<Candidate> best, List<Candidate> all) {
        Candidate first = best.get(0);
        return all.stream()
                .filter(other -> other.reading().equals(first.reading()) && other.fit() == first.fit())
                .filter(other -> best.stream().noneMatch(winner -> winner.town().equals(other.town())))
                .anyMatch(other -> !isContinuation(other.stretch(), first.stretch()));
    }

    /** A street that runs on across a border is one street. Only one point is tried, which errs towards a warning. */
    private static boolean isContinuation(Stretch other, Stretch own) {
        Coordinates point = other.spots().get(0).at();
        return other.houses().isEmpty()
                && own.spots().stream().anyMatch(spot -> Distances.metres(point, spot.at()) <= Matches.USEFUL_METRES);
    }
}
