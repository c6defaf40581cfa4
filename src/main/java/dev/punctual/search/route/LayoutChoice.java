package dev.punctual.search.route;

/**
 * The coding of one step of a layout as an int. A layout is an array of them: a window for each visit in turn, with the
 * pauses in between, and then {@link #END}.
 */
public final class LayoutChoice {
    public static final int END = Integer.MIN_VALUE;

    private LayoutChoice() {}

    /** The choice of taking the shift's pause with this number, before or after the drive to the next visit. */
    static int pause(int number, boolean afterDrive) {
        return -1 - (2 * number + (afterDrive ? 1 : 0));
    }

    /** Whether the choice is the next visit. It is then the number of that visit's window. */
    public static boolean isVisit(int choice) {
        return choice >= 0;
    }

    public static int pauseNumber(int choice) {
        return (-1 - choice) / 2;
    }

    static boolean isAfterDrive(int choice) {
        return (-1 - choice) % 2 == 1;
    }
}
