package dev.punctual.planning.reference;

import java.util.List;
import java.util.stream.Stream;

/** Every order of a few things. */
public final class Permutations {
    private Permutations() {}

    public static <T> Stream<List<T>> of(List<T> things) {
        if (things.isEmpty()) {
            return Stream.of(List.of());
        }
        return things.stream()
                .flatMap(first -> of(things.stream()
                                .filter(other -> !other.equals(first))
                                .toList())
                        .map(rest ->
                                Stream.concat(Stream.of(first), rest.stream()).toList()));
    }
}
