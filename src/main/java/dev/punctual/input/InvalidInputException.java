package dev.punctual.input;

import dev.punctual.annotation.PublicApi;
import java.util.List;
import java.util.stream.Collectors;

/** Thrown when input is refused. The exception lists every fault that was found, not only the first. */
@PublicApi
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<InputError> errors;

    public InvalidInputException(List<InputError> errors) {
        super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    public InvalidInputException(String path, String message) {
        this(List.of(new InputError(path, message)));
    }

    public List<InputError> errors() {
        return errors;
    }
}
