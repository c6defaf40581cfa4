package dev.punctual.store;

import java.util.List;
import java.util.stream.Stream;

/**
 * What writing some records did.
 *
 * @param known how many of them had the id of a stored one
 * @param changed how many were new or different; a change of settings counts as one
 */
public record Written(int known, int changed, List<String> warnings) {
    public Written plus(Written other) {
        return new Written(
                known + other.known,
                changed + other.changed,
                Stream.concat(warnings.stream(), other.warnings.stream()).toList());
    }
}
