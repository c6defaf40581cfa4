package dev.punctual.travel.address.nominatim;

/** The server was not asked, or gave no usable answer. It has no cause, since a cause could hold the address. */
public final class NoAnswerException extends Exception {
    private static final long serialVersionUID = 1;

    NoAnswerException(String reason) {
        super("The address was not looked up, because " + reason + ".");
    }

    static NoAnswerException outOfTime() {
        return new NoAnswerException("the time for one batch of addresses ran out");
    }

    /** Returns a sentence that is fit to show a user. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
