package dev.punctual.travel.address.osm;

import dev.punctual.travel.address.osm.MapAddresses.Settlement;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gives each spot the town and postcode that its tags lack, from tagged neighbours or else the nearest settlement. */
final class TownInference {
    /** The next village is seldom closer, so a neighbour within this distance is likely to be in the same one. */
    private static final double NEIGHBOUR_METRES = 500;

    /** Borders tend to run between streets, so a neighbour in the same street counts as this many times closer. */
    private static final double PULL_OF_THE_SAME_STREET = 5;

    /** One house of a street in each cell of about 100 m is enough, and keeps the search in a city quick. */
    private static final double CELLS_PER_DEGREE = 1000;

    private static final double TOWN_METRES = 10_000;
    private static final double DISTRICT_METRES = 1_000;

    /** A city reaches farther from its centre than a village does, roughly in these proportions. */
    private static final Map<String, Double> PULL_OF_TOWNS = Map.of("city", 4.0, "town", 2.0, "village", 1.0);

    private static final Set<String> DISTRICTS = Set.of("borough", "suburb", "quarter", "neighbourhood", "hamlet");

    private final List<Spot> spots;
    private final Grid<Spot> withTown;
    private final Grid<Spot> withPostcode;
    private final Grid<Settlement> towns;
    private final Grid<Settlement> districts;

    TownInference(List<Spot> spots, List<Settlement> settlements) {
        this.spots = spots;
        withTown = neighbours(spots, Spot::town);
        withPostcode = neighbours(spots, Spot::postcode);
        towns = new Grid<>(
                settlements.stream().filter(one -> PULL_OF_TOWNS.containsKey(one.kind())), Settlement::at, TOWN_METRES);
        districts = new Grid<>(
                settlements.stream().filter(one -> DISTRICTS.contains(one.kind())), Settlement::at, DISTRICT_METRES);
    }

    static boolean isSettlement(String kind) {
        return PULL_OF_TOWNS.containsKey(kind) || DISTRICTS.contains(kind);
    }

    private static Grid<Spot> neighbours(List<Spot> spots, Function<Spot, String> tag) {
        Map<List<Object>, Spot> thinned = new LinkedHashMap<>();
        for (Spot spot : spots) {
            if (!tag.apply(spot).isEmpty()) {
                long row = Math.round(spot.at().lat() * CELLS_PER_DEGREE);
                long column = Math.round(spot.at().lon() * CELLS_PER_DEGREE);
                thinned.putIfAbsent(List.of(spot.street(), tag.apply(spot), row, column), spot);
            }
        }
        return new Grid<>(thinned.values().stream(), Spot::at, NEIGHBOUR_METRES);
    }

    List<Spot> complete() {
        return spots.stream().map(this::complete).toList();
    }

    private Spot complete(Spot spot) {
        String nearby = towns.nearest(spot.at(), town -> PULL_OF_TOWNS.getOrDefault(town.kind(), 1.0))
                .map(Settlement::name)
                .orElse("");
        String district = spot.district().isEmpty()
                ? districts.nearest(spot.at(), any -> 1).map(Settlement::name).orElse("")
                : spot.district();
        String postcode = ownOrNeighbours(spot, Spot::postcode, withPostcode).orElse("");
        String town = ownOrNeighbours(spot, Spot::town, withTown).orElse(nearby);
        return new Spot(spot.at(), spot.street(), spot.number(), postcode, town, district, nearby);
    }

    private static Optional<String> ownOrNeighbours(Spot spot, Function<Spot, String> tag, Grid<Spot> neighbours) {
        if (!tag.apply(spot).isEmpty()) {
            return Optional.of(tag.apply(spot));
        }
        return neighbours
                .nearest(spot.at(), other -> other.street().equals(spot.street()) ? PULL_OF_THE_SAME_STREET : 1)
                .map(tag);
    }
}
