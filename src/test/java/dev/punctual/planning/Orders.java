package dev.punctual.planning;

import java.util.List;
import java.util.stream.Stream;

/** Every order of a few things. */
final class Orders {
    private Orders() {}

    static <T> Stream<List<T>> of(List<T> things) {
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
