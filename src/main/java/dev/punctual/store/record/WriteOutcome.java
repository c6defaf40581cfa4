package dev.punctual.store.record;

import java.util.List;
import java.util.stream.Stream;

/**
 * The outcome of writing some records.
 *
 * @param known how many of the records had the id of a stored one
 * @param changed how many were new or different; a change of settings counts as one
 */
public record WriteOutcome(int known, int changed, List<String> warnings) {
    public WriteOutcome plus(WriteOutcome other) {
        return new WriteOutcome(
                known + other.known,
                changed + other.changed,
                Stream.concat(warnings.stream(), other.warnings.stream()).toList());
    }
}
