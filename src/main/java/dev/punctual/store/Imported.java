package dev.punctual.store;

import java.util.List;

/**
 * What an import did.
 *
 * @param replaced how many of its records took the place of stored ones
 * @param warnings what it did with settings that the territory already had
 */
public record Imported(int replaced, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
