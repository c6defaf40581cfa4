package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/** A rest that starts within its window, between visits. It is not due on a route that ends by its latest start. */
@PublicApi
public record Break(Window window, double minutes) {
    public Break {
        new Checks().between("minutes", minutes, 0, 1440).throwIfAny();
    }
}
