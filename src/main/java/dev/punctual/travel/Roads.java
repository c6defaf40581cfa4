package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Travel by car on an OpenStreetMap extract. Files are given by name only, and the planner's {@code Maps} knows where
 * they are.
 *
 * @param speeds a file of weekly speed profiles
 * @param maxSnapMetres a place further than this from any road is left out
 */
@PublicApi
public record Roads(String map, @Nullable String speeds, double maxSnapMetres) implements TravelSource {
    public static final double DEFAULT_SNAP_METRES = 500;
    public static final double MAX_SNAP_METRES = 5000;

    public Roads {
        Checks checks = new Checks().between("maxSnapMetres", maxSnapMetres, 1, MAX_SNAP_METRES);
        checkName(checks, "map", map);
        checkName(checks, "speeds", speeds);
        checks.throwIfAny();
    }

    public static Roads of(String map) {
        return new Roads(map, null, DEFAULT_SNAP_METRES);
    }

    private static void checkName(Checks checks, String path, @Nullable String name) {
        checks.text(path, name)
                .that(
                        name == null || name.matches("[^./\\\\:][^/\\\\:]*"),
                        path,
                        "must be a file's name, without a folder");
    }
}
