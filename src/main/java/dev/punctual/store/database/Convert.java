package dev.punctual.store.database;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies a conversion to an optional value, a list or a map, for copying between model values and columns. */
public final class Convert {
    private Convert() {}

    public static <A, B> @Nullable B optional(@Nullable A value, Function<A, B> conversion) {
        return value == null ? null : conversion.apply(value);
    }

    public static <A, B> List<B> list(Collection<A> values, Function<A, B> conversion) {
        return values.stream().map(conversion).collect(Collectors.toCollection(ArrayList::new));
    }

    public static <A, B> Map<String, B> values(Map<String, A> values, Function<A, B> conversion) {
        Map<String, B> converted = new HashMap<>();
        values.forEach((key, value) -> converted.put(key, conversion.apply(value)));
        return converted;
    }
}
