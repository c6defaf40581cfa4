package dev.punctual.input;

import dev.punctual.annotation.PublicApi;

/**
 * One fault in the input.
 *
 * @param path where it is, such as {@code requests[2].duration.sdMinutes}; empty for the input as a whole
 * @param message what is wrong, with the offending value
 */
@PublicApi
public record InputError(String path, String message) {
    /** Returns this fault with the path of the enclosing record or file put in front of its own path. */
    public InputError under(String parent) {
        boolean joins = parent.isEmpty() || path.isEmpty() || path.startsWith("[");
        return new InputError(joins ? parent + path : parent + "." + path, message);
    }

    @Override
    public String toString() {
        return path.isEmpty() ? message : path + ": " + message;
    }
}
