package dev.punctual.firm;

/** A call that the product turned down in good order, as it does with 400, 404 or 409. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final boolean conflict;
    private final int causes;

    public Refusal(String message, boolean conflict, int causes) {
        super(message);
        this.conflict = conflict;
        this.causes = causes;
    }

    /** Whether it is a 409 that names at least one record. */
    public boolean namesConflict() {
        return conflict && causes > 0;
    }
}
