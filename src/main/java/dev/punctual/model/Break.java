package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/**
 * A rest between visits, which must start within its window. A route that ends by the break's latest start does not
 * need the break.
 */
@PublicApi
public record Break(Window window, double minutes) {
    public Break {
        new Checks().between("minutes", minutes, 0, 1440).throwIfAny();
    }
}
