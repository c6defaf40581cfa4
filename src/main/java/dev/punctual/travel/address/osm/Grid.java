package dev.punctual.travel.address.osm;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.support.Distances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the items around a point, by filing them in cells that are as high as the search reaches. */
final class Grid<T> {
    private final double reachMetres;
    private final double cellDegrees;
    private final Function<T, Coordinates> position;
    private final Map<List<Long>, List<T>> cells = new HashMap<>();

    Grid(Stream<T> items, Function<T, Coordinates> position, double reachMetres) {
        this.reachMetres = reachMetres;
        this.position = position;
        cellDegrees = reachMetres / Distances.METRES_PER_DEGREE;
        items.forEach(item -> cells.computeIfAbsent(cell(position.apply(item), 0, 0), unused -> new ArrayList<>())
                .add(item));
    }

    private List<Long> cell(Coordinates at, int north, int east) {
        return List.of(Math.round(at.lat() / cellDegrees) + north, Math.round(at.lon() / cellDegrees) + east);
    }

    /** Returns the item within reach whose distance, divided by its pull, is least. */
    Optional<T> nearest(Coordinates at, ToDoubleFunction<T> pull) {
        // Cells narrow towards the poles. Ten to each side are enough up to 84 degrees.
        int columns = (int) Math.min(10, Math.ceil(1 / Math.cos(Math.toRadians(at.lat()))));
        T best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int north = -1; north <= 1; north++) {
            for (int east = -columns; east <= columns; east++) {
                for (T item : cells.getOrDefault(cell(at, north, east), List.of())) {
                    double metres = Distances.metres(at, position.apply(item));
                    if (metres <= reachMetres && metres / pull.applyAsDouble(item) < least) {
                        least = metres / pull.applyAsDouble(item);
                        best = item;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
