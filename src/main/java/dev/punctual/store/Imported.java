package dev.punctual.store;

import dev.punctual.format.Dataset;
import java.util.List;

/**
 * What an import did, or in a dry run would do.
 *
 * @param replaced how many of its records took the place of stored ones
 * @param warnings what it passed over or assumed, and what it did with settings that the territory already had
 */
public record Imported(Dataset records, int replaced, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
